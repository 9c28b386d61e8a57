//! The command line's grammar. The comments on the fields are its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::progress::When;

const EXAMPLES: &str = "Examples:
  cotree info motor.msh
  cotree cuts motor.msh --domain air -o cuts.vtu -o cuts.mtx
  cotree cuts motor.msh --conductors coil,plate --minimize -o cuts.vtu
  cotree source motor.msh --coil front+back=3000 --direction front=0.1,0,0:0,1,0 -o h.vtu
  cotree gauge motor.msh --fixed outer --json
  cotree source G.mtx C.mtx D.mtx --current i.mtx -o h.mtx";

/// Source fields, thick cuts and tree-cotree gauges of a mesh
#[derive(Parser)]
#[command(name = "cotree", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub task: Task,
}

#[derive(Subcommand)]
#[expect(clippy::large_enum_variant, reason = "there is one")]
pub enum Task {
    #[command(flatten)]
    Job(Command),
    /// Print a mesh's arrays, for the Python package of the same version
    #[command(hide = true)]
    Arrays { mesh: PathBuf },
}

#[derive(Subcommand)]
pub enum Command {
    /// Count the entities, and list the groups, Betti numbers and torsion
    ///
    /// A .vtu output holds the domain's elements.
    Info(Common),
    /// Compute thick cuts: an integer basis of the first cohomology group
    ///
    /// A .mtx output is cuts x edges. A .vtu output holds each cut as a surface. A .msh output is the input with
    /// the cuts added as physical groups, as Gmsh stores its own.
    Cuts(Cuts),
    /// Compute a source field h with C h = i
    ///
    /// A .mtx output is edges x currents. A .vtu output holds H and J in each element.
    Source(Source),
    /// Split the edges into a tree and a cotree
    ///
    /// A .mtx output is L, cotree edges x edges. A .vtu output holds the edges that the gauge removes.
    Gauge(Gauge),
}

impl Command {
    pub fn common(&self) -> &Common {
        match self {
            Self::Info(common)
            | Self::Cuts(Cuts { common, .. })
            | Self::Source(Source { common, .. })
            | Self::Gauge(Gauge { common, .. }) => common,
        }
    }

    /// Every file that it may write.
    pub fn outputs(&self) -> Vec<PathBuf> {
        let (output, further) = match self {
            Self::Source(arguments) => (&arguments.common.output, arguments.write_current.clone()),
            Self::Gauge(arguments) => (&arguments.common.output, arguments.write_cotree.clone()),
            _ => (&self.common().output, None),
        };
        let names = ["G.mtx", "C.mtx", "D.mtx", "coordinates.mtx", "node_numbers.mtx"];
        let complex = output.write_complex.iter().flat_map(|folder| names.map(|name| folder.join(name)));
        output.files.iter().map(|file| file.1.clone()).chain(further).chain(complex).collect()
    }
}

#[derive(Args)]
pub struct Cuts {
    /// Give each cut the least L1 norm in its class
    #[arg(short, long)]
    pub minimize: bool,
    /// Give each cut the least largest coefficient in its class, and under that the least L1 norm
    #[arg(long, conflicts_with = "minimize")]
    pub minimize_peak: bool,
    /// Take each group, or each A+B, as a conductor, and cut the air so that each cut carries one conductor's current
    #[arg(short, long, value_name = "GROUPS")]
    pub conductors: Vec<String>,
    /// Cut the conductors instead of the air
    #[arg(long, requires = "conductors")]
    pub inner: bool,
    /// Collapse the domain to a skeleton and spread the cuts from its loops, and report whether that sufficed
    #[arg(long)]
    pub skeleton: bool,
    #[command(flatten)]
    pub signs: Signs,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Source {
    /// Face currents, faces x currents, real or complex [default: the curl of a random field]
    #[arg(long, value_name = "FILE.mtx")]
    pub current: Option<PathBuf>,
    /// Make the current of a winding, a wire or a sheet, with these ampere-turns; may be repeated
    #[arg(long, value_name = "GROUP=AMPERE_TURNS", value_parser = coil, conflicts_with = "current")]
    pub coil: Vec<(String, f64)>,
    #[command(flatten)]
    pub signs: Signs,
    /// The residual allowed, relative to the largest current [default: 1e-10]
    #[arg(long, value_parser = tolerance)]
    pub tolerance: Option<f64>,
    /// Write the face currents that were used
    #[arg(long, value_name = "FILE.mtx")]
    pub write_current: Option<PathBuf>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Gauge {
    /// Keep every edge of these groups, as an eddy-current system does
    #[arg(short, long, value_name = "GROUPS")]
    pub conductors: Vec<String>,
    /// Write the cotree edges: the unknowns that remain, in the order of L's rows
    #[arg(long, value_name = "FILE.mtx")]
    pub write_cotree: Option<PathBuf>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Signs {
    /// A conductor's terminals: its current enters by the first and leaves by the others; may be repeated
    #[arg(long, value_name = "CONDUCTOR=GROUPS", value_parser = assignment)]
    pub terminals: Vec<(String, String)>,
    /// A point in a conductor, and the direction of its current there; may be repeated
    #[arg(long, value_name = "CONDUCTOR=X,Y,Z:X,Y,Z", value_parser = arrow)]
    pub direction: Vec<(String, [Vec<f64>; 2])>,
}

#[derive(Args)]
pub struct Common {
    /// A mesh (of Gmsh, Elmer, Netgen or MFEM, or any that meshio reads), or Matrix Market files (G.mtx C.mtx [D.mtx])
    #[arg(required = true, value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    #[command(flatten)]
    pub regions: Regions,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
#[command(next_help_heading = "Regions (GROUPS: names or numbers, such as air,3,surface:5)")]
pub struct Regions {
    /// Work in these groups [default: everywhere]
    #[arg(short, long, value_name = "GROUPS")]
    pub domain: Vec<String>,
    /// Leave these groups out of the domain
    #[arg(short = 'x', long, value_name = "GROUPS")]
    pub exclude: Vec<String>,
    /// Prescribe zero on these groups, on the domain's whole `boundary`, or on its `walls`: that without the periodic sides
    #[arg(short, long, value_name = "GROUPS")]
    pub fixed: Vec<String>,
    /// Identify the nodes that the mesh's $Periodic section pairs
    #[arg(long)]
    pub periodic: bool,
    /// The same, with fields changing their sign
    #[arg(long, conflicts_with = "periodic")]
    pub antiperiodic: bool,
    /// The same, with a sign for each map that `cotree info` lists: +, -, or 0 to leave it out
    #[arg(long, value_name = "SIGNS", value_delimiter = ',', allow_hyphen_values = true, value_parser = sign)]
    #[arg(conflicts_with_all = ["periodic", "antiperiodic"])]
    pub periodic_signs: Vec<i32>,
    /// With matrices: a column with each cell's group number, or 0
    #[arg(long, value_name = "FILE.mtx")]
    pub cell_groups: Option<PathBuf>,
    /// The same for faces
    #[arg(long, value_name = "FILE.mtx")]
    pub face_groups: Option<PathBuf>,
    /// The same for edges
    #[arg(long, value_name = "FILE.mtx")]
    pub edge_groups: Option<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Write the result as .mtx or .vtu, or cuts as .msh; may be repeated
    #[arg(short = 'o', long = "output", value_name = "FILE", value_parser = output_file)]
    pub files: Vec<(Format, PathBuf)>,
    /// Write G, C, D and the nodes, which define the numbering of the results
    #[arg(long, value_name = "FOLDER")]
    pub write_complex: Option<PathBuf>,
    /// Print JSON instead of a table
    #[arg(long)]
    pub json: bool,
    /// When to show progress on standard error
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub progress: When,
}

impl Output {
    pub fn paths(&self, format: Format) -> impl Iterator<Item = &PathBuf> {
        self.files.iter().filter(move |file| file.0 == format).map(|file| &file.1)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    MatrixMarket,
    Vtu,
    Msh,
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|value| (0.0..1.0).contains(value)).ok_or("it must be a number from 0 to below 1")
}

fn sign(text: &str) -> Result<i32, &'static str> {
    match text.trim() {
        "+" | "1" | "+1" => Ok(1),
        "-" | "-1" => Ok(-1),
        "0" => Ok(0),
        _ => Err("a sign is +, - or 0"),
    }
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.rsplit_once('=').ok_or("it needs the conductor's name, then =, then the value")?;
    Ok((name.into(), value.into()))
}

fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|value: &f64| value.is_finite())
}

fn coil(text: &str) -> Result<(String, f64), &'static str> {
    let (name, value) = assignment(text)?;
    Ok((name, number(&value).ok_or("the ampere-turns must be a number")?))
}

fn arrow(text: &str) -> Result<(String, [Vec<f64>; 2]), &'static str> {
    let (name, value) = assignment(text)?;
    let vector = |text: &str| text.split(',').map(number).collect::<Option<Vec<_>>>().filter(|all| all.len() == 3);
    let vectors = value.split_once(':').and_then(|(point, direction)| Some([vector(point)?, vector(direction)?]));
    Ok((name, vectors.ok_or("it needs three numbers for the point, a colon, and three for the direction")?))
}

fn output_file(text: &str) -> Result<(Format, PathBuf), &'static str> {
    let path = PathBuf::from(text);
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("mtx") => Ok((Format::MatrixMarket, path)),
        Some("vtu") => Ok((Format::Vtu, path)),
        Some("msh") => Ok((Format::Msh, path)),
        _ => Err("the name must end in .mtx or .vtu, or for cuts in .msh"),
    }
}
