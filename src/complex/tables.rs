//! A complex from tables without signs: the two nodes of each edge, and the edges of each face or element.
//!
//! The edges of a row give its corners. The complex of those elements is then moved to the caller's edges.

use super::elements::list::Layout;
use super::incidence::Incidence;
use super::{zero_based, Complex, Dimension, Index};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

/// Gmsh's numbers.
const TRIANGLE: i32 = 2;
const QUADRANGLE: i32 = 3;
const TETRAHEDRON: i32 = 4;
const HEXAHEDRON: i32 = 5;
const PRISM: i32 = 6;
const PYRAMID: i32 = 7;

/// The ends of the edges in one row.
struct Frame<'a>(&'a [[u32; 2]]);

impl Frame<'_> {
    fn around(&self, node: u32) -> impl Iterator<Item = u32> + Clone + '_ {
        self.0.iter().filter(move |ends| ends.contains(&node)).map(move |ends| ends[0] ^ ends[1] ^ node)
    }

    /// A node next to both of two, other than those in `known`.
    fn between(&self, [first, second]: [u32; 2], known: &[u32]) -> Option<u32> {
        self.around(first).find(|node| !known.contains(node) && self.around(second).any(|other| other == *node))
    }

    /// The nodes of a face in its direction: from its first edge on to its second, or else along its first.
    fn ring(&self) -> Result<Option<Vec<u32>>> {
        let &[[tail, head], second, _, ..] = self.0 else { return Ok(None) };
        let mut ring = memory::copied(&if second.contains(&tail) { [head, tail] } else { [tail, head] })?;
        while let [.., before, last] = ring[..] {
            match self.around(last).find(|&next| next != before).filter(|_| self.around(last).count() == 2) {
                Some(next) if next == ring[0] => return Ok((ring.len() == self.0.len()).then_some(ring)),
                Some(next) if ring.len() < self.0.len() => ring.try_push(next)?,
                _ => break,
            }
        }
        Ok(None)
    }

    /// The kind of a volume element, and as many corners as it has, in Gmsh's order.
    fn solid(&self) -> Option<(i32, [u32; 8], usize)> {
        let three = |node: u32| {
            let mut around = self.around(node);
            Some([around.next()?, around.next()?, around.next()?]).filter(|_| around.next().is_none())
        };
        let (a, mut near) = self.0.first()?.iter().find_map(|&node| Some((node, three(node)?)))?;
        let are_joined = |first: u32, second: u32| self.around(first).any(|node| node == second);
        match self.0.len() {
            6 => Some((TETRAHEDRON, [a, near[0], near[1], near[2], 0, 0, 0, 0], 4)),
            8 => {
                near.sort_unstable_by_key(|&node| self.around(node).count());
                let [b, d, apex] = near;
                Some((PYRAMID, [a, b, self.between([b, d], &[a, apex])?, d, apex, 0, 0, 0], 5))
            }
            9 => {
                let above = (0..3).find(|&k| are_joined(near[(k + 1) % 3], near[(k + 2) % 3]))?;
                let [d, b, c] = [0, 1, 2].map(|step| near[(above + step) % 3]);
                Some((PRISM, [a, b, c, d, self.between([b, d], &[a])?, self.between([c, d], &[a])?, 0, 0], 6))
            }
            12 => {
                let [b, d, e] = near;
                let [c, f, h] = [[b, d], [b, e], [d, e]].map(|pair| self.between(pair, &[a]));
                Some((HEXAHEDRON, [a, b, c?, d, e, f?, self.between([c?, f?], &[b])?, h?], 8))
            }
            _ => None,
        }
    }
}

impl Complex {
    /// `table` has `width` numbers for each face or element. One below the index base fills a row that has fewer edges.
    pub fn from_tables<I: Index>(base: i32, n_nodes: usize, ends: &[I], (table, width): (&[I], usize)) -> Result<Self> {
        let ends = read_ends(base, n_nodes, ends)?;
        let rows = read_rows(base, ends.len(), table, width)?;
        let ends_of = |row: usize| memory::collect(rows.get(row).iter().map(|&edge| ends[edge as usize]));
        let name = |row| Entity::new(EntityKind::Element, row, base);
        let (mut kinds, mut corners, mut are_all_faces) =
            (Vec::new(), Buckets { starts: memory::filled(1, 0)?, items: Vec::new() }, true);
        for row in 0..rows.n_keys() {
            let of_row = ends_of(row)?;
            if let Some(ring) = Frame(&of_row).ring()? {
                kinds.try_push([TRIANGLE, QUADRANGLE].get(ring.len() - 3).copied().unwrap_or(0))?;
                corners.items.try_extend(ring)?;
            } else if let Some((kind, nodes, count)) = Frame(&of_row).solid() {
                are_all_faces = false;
                kinds.try_push(kind)?;
                corners.items.try_extend(nodes.into_iter().take(count))?;
            } else {
                fail!(ElementKind at name(row), "the {} edges of {} are those of no polygon, tetrahedron, pyramid, prism or hexahedron; check the index base, the width of the table, and that it goes by faces or elements and not by columns", of_row.len(), name(row));
            }
            corners
                .starts
                .try_push(super::checked_count(corners.items.len() as i64, "the number of corners")? as u32)?;
        }
        let gradient =
            ends.iter().flat_map(|&[tail, head]| [Signed::new(tail as usize, true), Signed::positive(head as usize)]);
        let gradient = Incidence::uniform(n_nodes, 2, memory::collect(gradient)?);
        // The caller's edge in a row that runs from one node to another, or back.
        let edge_in = |row: usize, [from, to]: [u32; 2]| {
            let joining = |wanted| rows.get(row).iter().find(|&&edge| ends[edge as usize] == wanted).copied();
            let Some(term) = joining([from, to]).map(|edge| (edge, 1)).or(joining([to, from]).map(|edge| (edge, -1)))
            else {
                fail!(ElementKind at name(row), "the edges of {} are not those of one element: none joins nodes {} and {}", name(row), i64::from(from) + i64::from(base), i64::from(to) + i64::from(base));
            };
            Ok(term)
        };
        if are_all_faces {
            let curl = Incidence::from_rows((rows.n_keys(), ends.len()), rows.items.len(), |row, terms| {
                let ring = corners.get(row);
                (0..ring.len()).try_for_each(|k| terms.try_push(edge_in(row, [ring[k], ring[(k + 1) % ring.len()]])?))
            })?;
            let divergence = Incidence::from_rows((0, curl.n_rows()), 0, |_, _| Ok(()))?;
            return Self::checked(base, [gradient, curl, divergence]);
        }

        if let Some(row) = kinds.iter().position(|&kind| kind == 0) {
            fail!(ElementKind at name(row), "{} is a polygon of more than four edges, in a table with volume elements; give the faces alone", name(row));
        }
        let numbers = memory::collect(corners.items.iter().map(|&node| node as i32 + base))?;
        let mesh = Self::from_elements(&Layout::new(base, &kinds)?, n_nodes, &numbers, 1, &Monitor::default())?;
        let (mut own_edges, mut counts) = (memory::filled(mesh.count(Dimension::Edge), (u32::MAX, 0))?, [0, 0]);
        for (row, &kind) in kinds.iter().enumerate() {
            let count = &mut counts[usize::from(kind >= TETRAHEDRON)];
            let (entity, alone) = (std::mem::replace(count, *count + 1), kind < TETRAHEDRON);
            let itself = [Signed::positive(entity)];
            let faces = if alone { &itself } else { mesh.divergence.row(entity) };
            for edge in faces.iter().flat_map(|face| mesh.curl.row(face.index())).map(|edge| edge.index()) {
                let term = edge_in(row, mesh.ends(edge).unwrap_or_default().map(|node| node as u32))?;
                let earlier = std::mem::replace(&mut own_edges[edge], term);
                if earlier.0 != u32::MAX && earlier != term {
                    let [edge, other] =
                        [term.0, earlier.0].map(|item| Entity::new(EntityKind::Edge, item as usize, base));
                    fail!(Unsupported at edge, "{edge} and {other} join the same two nodes, which elements cannot tell apart; give the edges of each face, or periodic twins their own nodes");
                }
            }
        }
        let curl = Incidence::from_rows((mesh.curl.n_rows(), ends.len()), mesh.curl.entries().len(), |face, terms| {
            terms.try_extend(mesh.curl.terms(face).map(|(edge, sign)| (own_edges[edge].0, own_edges[edge].1 * sign)))
        })?;
        let Self { divergence, .. } = mesh;
        Ok(Self { divergence, ..Self::new(base, [gradient, curl, Incidence::uniform(0, 1, Vec::new())]) })
    }
}

fn read_ends<I: Index>(base: i32, n_nodes: usize, ends: &[I]) -> Result<Vec<[u32; 2]>> {
    memory::try_collect(ends.as_chunks::<2>().0.iter().enumerate().map(|(edge, &numbers)| {
        let (edge, [first, second]) = (Entity::new(EntityKind::Edge, edge, base), numbers.map(Into::<i64>::into));
        let [Some(tail), Some(head)] = numbers.map(|node| zero_based(node, base, n_nodes)) else {
            fail!(IndexRange at edge, "{edge} joins nodes {first} and {second}, but there are {n_nodes} nodes, numbered from {base}");
        };
        if tail == head {
            fail!(DegenerateElement at edge, "{edge} joins node {first} to itself; the table has the two nodes of each edge in turn");
        }
        Ok([tail as u32, head as u32])
    }))
}

fn read_rows<I: Index>(base: i32, n_edges: usize, table: &[I], width: usize) -> Result<Buckets<u32>> {
    let mut rows = Buckets { starts: memory::filled(1, 0)?, items: memory::with_capacity(table.len())? };
    for (row, numbers) in table.chunks(width.max(1)).enumerate() {
        for number in numbers.iter().map(|&number| number.into()).filter(|&number: &i64| number != i64::from(base) - 1)
        {
            let Some(edge) = zero_based(number, base, n_edges) else {
                let row = Entity::new(EntityKind::Element, row, base);
                fail!(IndexRange at row, "{row} has the edge {number}, but there are {n_edges} edges, numbered from {base}; the table takes no signs");
            };
            rows.items.push(edge as u32);
        }
        rows.starts.try_push(rows.items.len() as u32)?;
    }
    Ok(rows)
}
