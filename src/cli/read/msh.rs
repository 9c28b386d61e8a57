//! Gmsh's MSH format: the header, the sections, and what versions 2 and 4.1 have in common.

use std::ops::Range;

use super::msh_builder::MeshBuilder;
use super::scanner::{decode, quoted, Scanner};
use super::{msh2, msh4, ReadError, Result};
use crate::cli::layout::{Binary, Layout, Section};
use crate::cli::mesh::Mesh;

#[derive(Clone, Copy)]
enum Version {
    Two,
    Four,
}

/// Reads MSH 2 or 4.1, as text or binary.
pub fn msh(bytes: &[u8]) -> Result<Mesh> {
    let bytes = decode(bytes)?;
    let scanner = &mut Scanner::new(&bytes);
    let mut builder = MeshBuilder::default();
    let mut entities = msh4::Entities::default();

    let (version, old_version) = header(scanner)?;
    let (is_version_two, binary, _) = (matches!(version, Version::Two), scanner.binary, scanner.peek());
    let mut layout = Layout {
        length: bytes.len(),
        is_version_two,
        old_version,
        binary,
        first_section: scanner.position(),
        ..Layout::default()
    };
    while scanner.peek().is_some() {
        let start = scanner.position();
        let section = scanner.line(|line| {
            let what = "a section such as $Nodes";
            let word = line.word(what)?;
            word.strip_prefix(b"$").ok_or_else(|| line.unexpected(what, word))
        })?;
        let body = scanner.clone();
        match (version, section) {
            (_, b"PhysicalNames") => physical_names(scanner, &mut builder)?,
            (Version::Two, b"Nodes") => msh2::nodes(scanner, &mut builder, false)?,
            (Version::Two, b"ParametricNodes") => msh2::nodes(scanner, &mut builder, true)?,
            (Version::Two, b"Elements") => msh2::elements(scanner, &mut builder)?,
            (Version::Two, b"Periodic") => msh2::periodic(scanner, &mut builder)?,
            (Version::Four, b"Entities") => entities.read(scanner)?,
            (Version::Four, b"PartitionedEntities") => entities.read_partitioned(scanner)?,
            (Version::Four, b"Nodes") => msh4::nodes(scanner, &mut builder)?,
            (Version::Four, b"Elements") => msh4::elements(scanner, &mut builder, &entities)?,
            (Version::Four, b"Periodic") => msh4::periodic(scanner, &mut builder)?,
            _ => {
                skip_section(scanner, section)?;
                continue;
            }
        }
        match section {
            b"PhysicalNames" => layout.names = Some(opening(body, Version::Two, scanner.position())?),
            b"Entities" => layout.entities = Some(opening(body, version, entities.curves_end)?),
            b"Elements" => layout.elements = opening(body, version, scanner.position())?,
            b"Nodes" if layout.nodes == 0 => layout.nodes = start,
            _ => {}
        }
        end_section(scanner, section)?;
    }
    entities.raise(&mut builder.highest);
    layout.highest = std::mem::take(&mut builder.highest);
    let mesh = Mesh { layout, ..builder.finish()? };
    if mesh.dimension() < 2 {
        let cause = "the mesh has no surface or volume elements (once there are physical groups, \
                     Gmsh saves only their elements)";
        return Err(ReadError::WholeFile(cause.into()));
    }
    Ok(mesh)
}

/// The counts at the start of a section's body: one on a line of text, or in version 4 a record of four.
fn opening(mut body: Scanner, version: Version, end: usize) -> Result<Section> {
    let start = body.position();
    let counts = match version {
        Version::Two => vec![body.line(|line| line.parse("a count"))?],
        Version::Four => (0..4).map(|_| body.size("a count")).collect::<Result<_>>()?,
    };
    let mut rest = body.clone();
    if matches!(version, Version::Four) && body.binary.is_none() && rest.end_line().is_ok() {
        body = rest;
    }
    Ok(Section { counts, head: start..body.position(), end: end.max(body.position()) })
}

/// With the place of the version's number, if that is 2.0.
fn header(scanner: &mut Scanner) -> Result<(Version, Option<Range<usize>>)> {
    const RESAVE: &str = "is not supported: convert it with `gmsh FILE -save -format msh41 -o NEW.msh`";
    loop {
        match scanner.word("$MeshFormat")? {
            b"$MeshFormat" => break,
            b"$Comments" => skip_section(scanner, b"Comments")?,
            b"$NOD" => return Err(scanner.error(format!("MSH version 1 {RESAVE}"))),
            b"%%MatrixMarket" => {
                return Err(scanner.error("one matrix is no complex: give G.mtx C.mtx and perhaps D.mtx"))
            }
            word => return Err(scanner.unexpected("$MeshFormat, which begins a Gmsh mesh", word)),
        }
    }
    let (_, start, mut word) = (scanner.peek(), scanner.position(), scanner.clone());
    let place = start..start + word.word("the version")?.len();
    let (number, file_type, data_size): (f64, u8, u8) = scanner
        .line(|line| Ok((line.parse("the version")?, line.parse("the file type")?, line.parse("the data size")?)))?;
    let version = match number {
        2.0..3.0 => Version::Two,
        4.1 => Version::Four,
        _ => return Err(scanner.error(format!("MSH version {number} {RESAVE}"))),
    };
    // The data size is that of a real in version 2, and of a size in version 4.
    let wide_sizes = match (file_type, version, data_size) {
        (0, ..) => None,
        (1, Version::Two, 8) | (1, Version::Four, 4) => Some(false),
        (1, Version::Four, 8) => Some(true),
        (1, ..) => return Err(scanner.error(format!("data size {data_size} is not supported"))),
        _ => return Err(scanner.error("the file type must be 0 (text) or 1 (binary)")),
    };
    if let Some(wide_sizes) = wide_sizes {
        scanner.binary = Some(Binary { big_endian: false, wide_sizes });
        match scanner.int("the byte-order mark")? {
            1 => {}
            0x0100_0000 => scanner.binary = Some(Binary { big_endian: true, wide_sizes }),
            _ => return Err(scanner.error("the header says binary, but no binary 1 follows it")),
        }
    }
    end_section(scanner, b"MeshFormat")?;
    Ok((version, (number < 2.1).then_some(place)))
}

fn end_section(scanner: &mut Scanner, section: &[u8]) -> Result<()> {
    let end = format!("$End{}", String::from_utf8_lossy(section));
    match scanner.word(&end)? {
        word if word == end.as_bytes() => Ok(()),
        word => Err(scanner.unexpected(&format!("{end} after all that was promised"), word)),
    }
}

fn skip_section(scanner: &mut Scanner, section: &[u8]) -> Result<()> {
    if scanner.skip_past(&[b"$End", section].concat()) {
        return Ok(());
    }
    Err(scanner.error(format!("the section {} never ends", quoted(section))))
}

/// This section is text in binary files too.
fn physical_names(scanner: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    for _ in 0..scanner.count_line("physical names")? {
        scanner.line(|line| {
            let first: i32 = line.parse("a physical group's dimension")?;
            // Version 2.0 gave no dimension.
            let (dimensions, number) = match (line.peek(), first) {
                (Some(b'"'), _) => (0..=3, first),
                (_, 0..=3) => (first as usize..=first as usize, line.parse("a physical number")?),
                _ => return Err(line.error(format!("a physical group has dimension {first}"))),
            };
            let text = line.rest_of_line().trim_ascii();
            let [b'"', name @ .., b'"'] = text else {
                return Err(line.unexpected("a name in double quotes", text));
            };
            // A code page cannot be told from the file, so its bytes are shown and not guessed at.
            let name = String::from_utf8(name.into()).unwrap_or_else(|_| name.escape_ascii().to_string());
            for dimension in dimensions {
                builder.name_group(dimension, number, &name);
            }
            Ok(())
        })?;
    }
    Ok(())
}
