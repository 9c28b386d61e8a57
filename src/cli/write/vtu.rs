//! VTK's XML format for unstructured grids, with arrays in base 64.

use std::io::{self, Write};

use base64::engine::general_purpose::STANDARD;
use base64::write::EncoderWriter;

use crate::cli::mesh::Shape;

/// One value for each cell.
pub enum Data {
    Integers(Vec<i64>),
    Vectors(Vec<[f64; 3]>),
}

#[derive(Default)]
pub struct Grid {
    pub points: Vec<[f64; 3]>,
    /// Named arrays. ParaView colours by the first.
    pub data: Vec<(String, Data)>,
    connectivity: Vec<i64>,
    offsets: Vec<i64>,
    types: Vec<u8>,
}

impl Grid {
    /// Takes the corners in Gmsh's order.
    pub fn push_cell(&mut self, shape: Shape, corners: &[u32]) {
        self.connectivity.extend(corners.iter().map(|&corner| i64::from(corner)));
        self.offsets.push(self.connectivity.len() as i64);
        self.types.push(match shape {
            Shape::Point => 1,
            Shape::Line => 3,
            Shape::Triangle => 5,
            Shape::Quadrangle => 9,
            Shape::Tetrahedron => 10,
            Shape::Hexahedron => 12,
            Shape::Prism => 13,
            Shape::Pyramid => 14,
        });
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, r#"<?xml version="1.0"?>"#)?;
        writeln!(
            out,
            r#"<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">"#
        )?;
        writeln!(out, "<UnstructuredGrid>")?;
        writeln!(out, r#"<Piece NumberOfPoints="{}" NumberOfCells="{}">"#, self.points.len(), self.types.len())?;
        writeln!(out, "<Points>")?;
        vectors(out, "points", &self.points)?;
        writeln!(out, "</Points>\n<Cells>")?;
        integers(out, "connectivity", &self.connectivity)?;
        integers(out, "offsets", &self.offsets)?;
        array(out, r#"type="UInt8" Name="types""#, self.types.iter().map(|&kind| [kind]))?;
        writeln!(out, "</Cells>")?;
        match self.data.first() {
            Some((name, Data::Integers(_))) => writeln!(out, r#"<CellData Scalars="{name}">"#)?,
            Some((name, Data::Vectors(_))) => writeln!(out, r#"<CellData Vectors="{name}">"#)?,
            None => writeln!(out, "<CellData>")?,
        }
        for (name, data) in &self.data {
            match data {
                Data::Integers(values) => integers(out, name, values)?,
                Data::Vectors(values) => vectors(out, name, values)?,
            }
        }
        writeln!(out, "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>")
    }
}

fn integers(out: &mut impl Write, name: &str, values: &[i64]) -> io::Result<()> {
    array(out, &format!(r#"type="Int64" Name="{name}""#), values.iter().map(|value| value.to_le_bytes()))
}

fn vectors(out: &mut impl Write, name: &str, values: &[[f64; 3]]) -> io::Result<()> {
    let attributes = format!(r#"type="Float64" Name="{name}" NumberOfComponents="3""#);
    array(out, &attributes, values.as_flattened().iter().map(|value| value.to_le_bytes()))
}

fn array<const SIZE: usize>(
    out: &mut impl Write,
    attributes: &str,
    items: impl ExactSizeIterator<Item = [u8; SIZE]>,
) -> io::Result<()> {
    write!(out, r#"<DataArray {attributes} format="binary">"#)?;
    let mut bytes = ((items.len() * SIZE) as u64).to_le_bytes().to_vec();
    bytes.extend(items.flatten());
    let mut encoder = EncoderWriter::new(out, &STANDARD);
    encoder.write_all(&bytes)?;
    writeln!(encoder.finish()?, "</DataArray>")
}
