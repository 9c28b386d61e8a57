// The impedance of a copper ring that carries 1 A at 50 Hz, by an h-phi formulation. The cut is physical group 4.

Group {
  Air = Region[1]; Ring = Region[2]; Anchor = Region[3]; Cut = Region[4];
  Whole = Region[{Air, Ring}];
}

Function {
  mu[] = 4e-7 * Pi; rho[] = 1.7e-8;
}

Jacobian { { Name Volume; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Gauss4; Case { { Type Gauss; Case { { GeoElement Tetrahedron; NumberOfPoints 4; } } } } } }

Constraint {
  { Name Potential; Case { { Region Anchor; Value 0; } } }
  { Name Current; Case { { Region Cut; Value 1; } } }
}

FunctionSpace {
  { Name Fields; Type Form1;
    BasisFunction {
      { Name node; NameOfCoef phi; Function BF_GradNode; Support Whole; Entity NodesOf[Air]; }
      { Name edge; NameOfCoef inside; Function BF_Edge; Support Ring; Entity EdgesOf[All, Not Air]; }
      { Name cut; NameOfCoef circulation; Function BF_GroupOfEdges; Support Whole; Entity GroupsOfEdgesOf[Cut]; }
    }
    GlobalQuantity {
      { Name I; Type AliasOf; NameOfCoef circulation; }
      { Name V; Type AssociatedWith; NameOfCoef circulation; }
    }
    Constraint {
      { NameOfCoef phi; EntityType NodesOf; NameOfConstraint Potential; }
      { NameOfCoef I; EntityType GroupsOfEdgesOf; NameOfConstraint Current; }
    }
  }
}

Formulation {
  { Name HPhi; Type FemEquation;
    Quantity {
      { Name h; Type Local; NameOfSpace Fields; }
      { Name I; Type Global; NameOfSpace Fields[I]; }
      { Name V; Type Global; NameOfSpace Fields[V]; }
    }
    Equation {
      Galerkin { DtDof [ mu[] * Dof{h}, {h} ]; In Whole; Jacobian Volume; Integration Gauss4; }
      Galerkin { [ rho[] * Dof{d h}, {d h} ]; In Ring; Jacobian Volume; Integration Gauss4; }
      GlobalTerm { [ -Dof{V}, {I} ]; In Cut; }
    }
  }
}

Resolution {
  { Name Harmonic;
    System { { Name S; NameOfFormulation HPhi; Type Complex; Frequency 50; } }
    Operation { Generate[S]; Solve[S]; }
  }
}

PostProcessing {
  { Name Port; NameOfFormulation HPhi; Quantity { { Name Z; Value { Term { [ {V} / {I} ]; In Cut; } } } } }
}

PostOperation {
  { Name Impedance; NameOfPostProcessing Port; Operation { Print[Z, OnRegion Cut, Format Table, File "impedance.txt"]; } }
}
