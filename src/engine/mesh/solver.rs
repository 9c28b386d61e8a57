//! C h = i on a mesh: a replay of the elimination, for several currents at once.

use std::array;
use std::sync::Arc;

use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Error, Result, Status};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::{map::Map, Domain};
use crate::elimination::gluing::Gluing;
use crate::elimination::{Analysis, Elimination};
use crate::engine::{self, Batch, Chosen, MOST_LANES};
use crate::options::{Method, Options};
use crate::tree;

/// How early a current in the caller's order is asked for.
const FACES_AHEAD: usize = 256;

pub struct Solver {
    elimination: Elimination,
    /// Between the caller's faces and the elimination's, where those are not the domain's.
    faces: Option<Map>,
    /// One over the caller's scale of each of the elimination's faces, for a mesh with scales.
    weights: Vec<f64>,
    /// There if the domain is distributed. Boxed, since a handle must stay under 2 KB.
    gluing: Option<Box<Gluing>>,
}

/// With the tree that drove it, if that is another.
fn analyse(domain: &Domain, tree: &Bits, options: &Options) -> Result<(Analysis, Option<Bits>)> {
    match options.method {
        Method::Stt => match Analysis::unless_stalled(&domain.curl, tree, 0, options)? {
            Ok(analysis) => Ok((analysis, None)),
            Err(stall) => {
                let (edge, count) = (domain.edge_name(stall.edge), stall.n_unknown);
                fail!(Stalled at edge, "STT stalled with {count} edges unknown, among them {edge}; ESTT, or the default cascade, goes on from there");
            }
        },
        Method::EsttAsGiven => Ok((Analysis::new(&domain.curl, tree, options).map_err(naming_a_better_tree)?, None)),
        _ => Analysis::preferring(domain, tree, options),
    }
}

impl Solver {
    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<(Self, Chosen)> {
        let (complex, tree) = (&domain.complex, tree::chosen(domain, options)?);
        let (analysis, mut other) = analyse(domain, &tree, options)?;
        let (gluing, mut elimination) = match &domain.interfaces {
            Some(interfaces) => {
                let ((symbols, analysed), driving) = (analysis.into_parts()?, other.take());
                let gluing = Gluing::new((domain, interfaces), (symbols, driving.as_ref().unwrap_or(&tree)), options)?;
                (Some(Box::new(gluing)), analysed)
            }
            None => (None, analysis.elimination),
        };
        let mut faces = None;
        // A solver's numbering is far from that of the tree, which then scatters the schedule over the faces.
        if complex.local.is_none() {
            let mut origins = elimination.renumber_faces()?;
            origins.iter_mut().for_each(|face| *face = domain.faces.origin(*face as usize) as u32);
            faces = Some(Map::new(complex.count(Dimension::Face), origins, &[])?);
        }
        let (scale, face_map) = (complex.scale(Dimension::Face), faces.as_ref().unwrap_or(&domain.faces));
        let n_weights = if scale.is_one() { 0 } else { domain.n_faces() };
        let weights = memory::collect((0..n_weights).map(|face| scale.at(face_map.origin(face)).recip()))?;
        Ok((Self { elimination, faces, weights, gluing }, (tree, other.is_some())))
    }

    pub fn remainder(&self) -> [usize; 3] {
        let Elimination { schedule, equations, remainder, .. } = &self.elimination;
        self.gluing
            .as_ref()
            .map_or([schedule.symbols.len(), equations.len(), remainder.rank()], |gluing| gluing.remainder())
    }

    pub fn solve<T: Scalar>(&self, domain: &Domain, currents: &[&[T]]) -> Result<Batch<T>> {
        let mut batch = match currents.len() {
            1 => self.replay::<T, 1>(domain, currents),
            2 | 3 => self.replay::<T, 2>(domain, currents),
            _ => self.replay::<T, MOST_LANES>(domain, currents),
        }?;
        if let Some(gluing) = &self.gluing {
            for (lane, current) in currents.iter().enumerate().take(batch.lanes) {
                let mut field = batch.field(lane)?;
                gluing.make_continuous(&mut field)?;
                batch.sizes[lane] = engine::sizes(domain, current, &field);
                batch.set_field(lane, field);
            }
        }
        Ok(batch)
    }

    fn replay<T: Scalar, const LANES: usize>(&self, domain: &Domain, currents: &[&[T]]) -> Result<Batch<T>> {
        let (elimination, n_faces) = (&self.elimination, domain.complex.count(Dimension::Face));
        let columns: [&[T]; LANES] = array::from_fn(|lane| &currents[lane][..n_faces]);
        let at = move |face: usize| array::from_fn::<T, LANES, _>(|lane| columns[lane][..n_faces][face]);
        // Only a mesh from elements keeps its numbering, and that has no scales.
        let (weights, faces) = (&self.weights[..], self.faces.as_ref().unwrap_or(&domain.faces));
        let replayed = match faces.origins() {
            None => elimination.replay(at),
            // A copy in our order saves up to a third in a scattered numbering, and costs a tenth in a local one.
            Some(_) if LANES == 1 => {
                let mut values = faces.restricted(columns[0])?;
                values.iter_mut().zip(weights).for_each(|(value, &weight)| *value = *value * weight);
                let values = &values[..];
                elimination.replay(move |face| [values[face]; LANES])
            }
            Some(origins) => elimination.replay(
                #[inline(always)]
                move |face| {
                    let later = origins.get(face + FACES_AHEAD).map_or(0, |&later| later as usize);
                    columns.iter().for_each(|column| memory::prefetch(column, later));
                    let values = at(origins[face] as usize);
                    weights.get(face).map_or(values, |&weight| values.map(|value| value * weight))
                },
            ),
        }?;
        let sizes = array::from_fn(|lane| (replayed.residuals[lane % LANES], replayed.scales[lane % LANES]));
        Ok(Batch { lanes: LANES, values: replayed.field.into_flattened(), sizes })
    }
}

fn naming_a_better_tree(error: Error) -> Error {
    if error.status != Status::Limit {
        return error;
    }
    Error::new(error.status, format!("{}. The tree as given may stall too often: COTREE_METHOD_ESTT gives a field that is zero on it by way of a better one", error.message))
}
