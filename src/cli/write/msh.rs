//! An MSH file as it was, with cuts added as Gmsh stores its own cochains: each is a curve and a physical group, whose
//! line elements run along the cut's edges, as many times as the coefficient says.

use std::io::{self, Write};
use std::ops::Range;

use crate::cli::layout::{Binary, Layout, Section};
use crate::cli::mesh::{Group, Mesh, Shape};

pub struct Cochain {
    /// From 1, after the file's own groups.
    pub place: u32,
    pub name: String,
    /// From a node of the mesh to another.
    pub lines: Vec<[usize; 2]>,
}

/// Numbers as the file writes them.
struct Record {
    binary: Option<Binary>,
    bytes: Vec<u8>,
}

impl Record {
    fn put<const N: usize>(&mut self, text: impl ToString, mut little_endian: [u8; N]) {
        match self.binary {
            None => self.bytes.extend((text.to_string() + " ").bytes()),
            Some(binary) => {
                if binary.big_endian {
                    little_endian.reverse();
                }
                self.bytes.extend(little_endian);
            }
        }
    }

    fn ints(&mut self, values: &[u32]) -> &mut Self {
        values.iter().for_each(|value| self.put(value, value.to_le_bytes()));
        self
    }

    fn sizes(&mut self, values: &[u64]) -> &mut Self {
        for &value in values {
            match self.binary {
                Some(Binary { wide_sizes: false, .. }) => self.put(value, (value as u32).to_le_bytes()),
                _ => self.put(value, value.to_le_bytes()),
            }
        }
        self
    }

    fn reals(&mut self, values: &[f64]) -> &mut Self {
        values.iter().for_each(|value| self.put(value, value.to_le_bytes()));
        self
    }

    fn end(&mut self) -> &mut Self {
        if let (None, Some(last)) = (self.binary, self.bytes.last_mut()) {
            *last = b'\n';
        }
        self
    }
}

type Edit = (Range<usize>, Vec<u8>);

struct Additions<'a> {
    mesh: &'a Mesh,
    layout: &'a Layout,
    cochains: &'a [Cochain],
}

/// `original` is the decoded file that `mesh` came from.
pub fn with_cochains(out: &mut impl Write, original: &[u8], mesh: &Mesh, cochains: &[Cochain]) -> io::Result<()> {
    let (layout, mut edits, mut copied) = (&mesh.layout, Vec::new(), 0);
    if original.len() != layout.length {
        return Err(io::Error::other("the input has changed since it was read"));
    }
    let places = cochains.iter().map(|cochain| u64::from(cochain.place)).max().unwrap_or(0);
    let n_lines: u64 = cochains.iter().map(|cochain| cochain.lines.len() as u64).sum();
    let most_elements = if layout.is_version_two || layout.binary.is_some_and(|binary| !binary.wide_sizes) {
        i32::MAX as u64
    } else {
        u64::MAX
    };
    if u64::from(layout.highest.entity.max(layout.highest.group)) + places > i32::MAX as u64
        || layout.highest.element > most_elements - n_lines
    {
        return Err(io::Error::other("the input's numbers leave no room for those of the cuts; renumber it"));
    }
    if !cochains.is_empty() {
        let additions = Additions { mesh, layout, cochains };
        edits.extend(additions.names());
        edits.extend(if layout.is_version_two { Vec::new() } else { additions.curves() });
        edits.extend(additions.elements(n_lines));
    }
    edits.sort_by_key(|edit| edit.0.start);
    for (range, bytes) in edits {
        out.write_all(&original[copied..range.start])?;
        out.write_all(&bytes)?;
        copied = range.end;
    }
    out.write_all(&original[copied..])
}

fn extended(section: &Section, head: Vec<u8>, more: Vec<u8>) -> Vec<Edit> {
    vec![(section.head.clone(), head), (section.end..section.end, more)]
}

impl Additions<'_> {
    fn record(&self) -> Record {
        Record { binary: self.layout.binary, bytes: Vec::new() }
    }

    fn group(&self, cochain: &Cochain) -> u32 {
        self.layout.highest.group + cochain.place
    }

    fn entity(&self, cochain: &Cochain) -> u32 {
        self.layout.highest.entity + cochain.place
    }

    fn names(&self) -> Vec<Edit> {
        let lines: String =
            self.cochains.iter().map(|cochain| format!("1 {} \"{}\"\n", self.group(cochain), cochain.name)).collect();
        let (count, start) = (self.cochains.len() as u64, self.layout.first_section);
        let mut edits = match (&self.layout.names, &self.layout.old_version) {
            (Some(names), None) => extended(names, format!("{}\n", names.counts[0] + count).into(), lines.into()),
            (Some(names), Some(_)) => {
                let line = |physical: &Group| {
                    Some(format!("{} {} \"{}\"\n", physical.dimension, physical.number, physical.name.as_ref()?))
                };
                let old: Vec<_> = self.mesh.groups.iter().filter_map(line).collect();
                vec![(
                    names.head.start..names.end,
                    format!("{}\n{}{lines}", old.len() as u64 + count, old.concat()).into(),
                )]
            }
            (None, _) => vec![(start..start, format!("$PhysicalNames\n{count}\n{lines}$EndPhysicalNames\n").into())],
        };
        // Gmsh drops the names of version 2.0. In all else 2.1 is the same.
        edits.extend(self.layout.old_version.clone().map(|place| (place, "2.1".into())));
        edits
    }

    fn curves(&self) -> Vec<Edit> {
        let (mut head, mut curves) = (self.record(), self.record());
        for cochain in self.cochains {
            let points = cochain.lines.iter().flatten().map(|&node| self.mesh.coordinates[node]);
            let corner = |pick: fn(f64, f64) -> f64| {
                [0, 1, 2].map(|axis| points.clone().map(|point| point[axis]).reduce(pick).unwrap_or(0.0))
            };
            curves.ints(&[self.entity(cochain)]).reals(&corner(f64::min)).reals(&corner(f64::max));
            curves.sizes(&[1]).ints(&[self.group(cochain)]).sizes(&[0]).end();
        }
        let mut counts = self.layout.entities.as_ref().map_or(vec![0; 4], |entities| entities.counts.clone());
        counts[1] += self.cochains.len() as u64;
        head.sizes(&counts).end();
        match &self.layout.entities {
            Some(entities) => extended(entities, head.bytes, curves.bytes),
            None => {
                let end: &[u8] = if self.layout.binary.is_some() { b"\n$EndEntities\n" } else { b"$EndEntities\n" };
                vec![(
                    self.layout.nodes..self.layout.nodes,
                    [b"$Entities\n", &head.bytes[..], &curves.bytes, end].concat(),
                )]
            }
        }
    }

    fn elements(&self, n_lines: u64) -> Vec<Edit> {
        let (layout, line, mut body) = (self.layout, Shape::Line as u32, self.record());
        let mut tag = layout.highest.element;
        for cochain in self.cochains {
            let (labels, count) = ([self.group(cochain), self.entity(cochain)], cochain.lines.len());
            match (layout.is_version_two, layout.binary) {
                (false, _) => _ = body.ints(&[1, labels[1], line]).sizes(&[count as u64]).end(),
                (true, Some(_)) => _ = body.ints(&[line, count as u32, 2]),
                (true, None) => {}
            }
            for ends in &cochain.lines {
                tag += 1;
                body.sizes(&[tag]);
                match (layout.is_version_two, layout.binary) {
                    (false, _) => {}
                    (true, Some(_)) => _ = body.ints(&labels),
                    (true, None) => _ = body.ints(&[line, 2]).ints(&labels),
                }
                body.sizes(&ends.map(|node| self.mesh.node_tags[node])).end();
            }
        }
        let head = match layout.elements.counts[..] {
            [blocks, count, least, _] => std::mem::take(
                &mut self
                    .record()
                    .sizes(&[blocks + self.cochains.len() as u64, count + n_lines, least, tag])
                    .end()
                    .bytes,
            ),
            _ => format!("{}\n", layout.elements.counts[0] + n_lines).into(),
        };
        extended(&layout.elements, head, body.bytes)
    }
}
