//! The C calls, with handles that free themselves and 0-based results.

use std::ffi::CStr;
use std::{fmt, ptr};

use cotree::ffi::*;

use crate::mesh::Mesh;
use crate::sparse::{indices, Matrices, Members, Sparse};

pub struct Refusal {
    pub status: cotree_status,
    pub message: String,
}

impl fmt::Debug for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}: {}", unsafe { CStr::from_ptr(cotree_status_name(self.status)) }, self.message)
    }
}

pub type Outcome<T> = Result<T, Refusal>;

pub fn outcome(status: cotree_status) -> Outcome<()> {
    if status == COTREE_OK {
        return Ok(());
    }
    let mut text = [0; 1025];
    unsafe { cotree_last_error(text.as_mut_ptr(), text.len() as i64) };
    let refusal = Refusal { status, message: unsafe { CStr::from_ptr(text.as_ptr()) }.to_string_lossy().into() };
    assert!(status != COTREE_ERROR_INTERNAL && !refusal.message.is_empty(), "{refusal:?}");
    Err(refusal)
}

#[track_caller]
pub fn ok(status: cotree_status) {
    outcome(status).unwrap();
}

pub struct Owned<T>(pub *mut T, unsafe extern "C" fn(*mut T));

impl<T> Drop for Owned<T> {
    fn drop(&mut self) {
        unsafe { self.1(self.0) }
    }
}

pub fn make<T>(
    free: unsafe extern "C" fn(*mut T),
    call: impl FnOnce(*mut *mut T) -> cotree_status,
) -> Outcome<Owned<T>> {
    let mut handle = ptr::null_mut();
    let status = call(&mut handle);
    assert_eq!(handle.is_null(), status != COTREE_OK);
    outcome(status).map(|()| Owned(handle, free))
}

pub fn figure(call: impl FnOnce(*mut i64) -> cotree_status) -> usize {
    let mut value = -1;
    ok(call(&mut value));
    value.try_into().unwrap()
}

pub fn read_list(call: impl FnOnce(*mut *mut cotree_list) -> cotree_status) -> Outcome<Vec<i64>> {
    let list = make(cotree_list_free, call)?;
    let mut items = vec![0; figure(|length| unsafe { cotree_list_length(list.0, length) })];
    ok(unsafe { cotree_list_copy_i64(list.0, items.as_mut_ptr(), items.len() as i64) });
    Ok(items)
}

fn narrow(numbers: &[i64]) -> Vec<i32> {
    numbers.iter().map(|&number| number.try_into().unwrap()).collect()
}

/// The row pointers, columns and values of G, C and D.
pub type Compressed = [[Vec<i64>; 3]; 3];

/// The index base and width in which a caller speaks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dialect {
    pub base: i32,
    pub is_wide: bool,
}

impl Dialect {
    fn numbers(self, indices: impl IntoIterator<Item = usize>) -> Vec<i64> {
        indices.into_iter().map(|index| index as i64 + i64::from(self.base)).collect()
    }

    pub fn indices(self, numbers: Vec<i64>) -> Vec<usize> {
        numbers.into_iter().map(|number| (number - i64::from(self.base)).try_into().unwrap()).collect()
    }

    /// The rows go as they are: they may be unsorted, or hold repeats and zeros.
    pub fn compress(self, matrices: &Matrices) -> Compressed {
        matrices.0.each_ref().map(|matrix| self.rows(matrix))
    }

    pub fn rows(self, matrix: &Sparse) -> [Vec<i64>; 3] {
        let ends = matrix.rows.iter().scan(0, |end, row| Some(*end + row.len()).inspect(|&next| *end = next));
        let terms = matrix.rows.iter().flatten();
        let columns = self.numbers(terms.clone().map(|term| term.0));
        [self.numbers([0].into_iter().chain(ends)), columns, terms.map(|term| term.1).collect()]
    }

    pub fn complex(self, matrices: &Matrices) -> Outcome<Job> {
        self.compressed(matrices.count(0) as i64, &self.compress(matrices))
    }

    pub fn compressed(self, n_nodes: i64, arrays: &Compressed) -> Outcome<Job> {
        macro_rules! call {
            ($function:ident, $arrays:expr) => {{
                let ([e, f, v], arrays) = (arrays.each_ref().map(|matrix| (matrix[0].len() - 1) as _), $arrays);
                let [g, c, d] = arrays.each_ref().map(|matrix| matrix.each_ref().map(|array| array.as_ptr()));
                let (n, d) = (n_nodes as _, if v == 0 { [ptr::null(); 3] } else { d });
                make(cotree_complex_free, |out| unsafe {
                    $function(self.base, n, e, f, v, g[0], g[1], g[2], c[0], c[1], c[2], d[0], d[1], d[2], out)
                })
            }};
        }
        self.job(if self.is_wide {
            call!(cotree_complex_from_csr_i64, arrays)
        } else {
            call!(cotree_complex_from_csr, arrays.each_ref().map(|matrix| matrix.each_ref().map(|array| narrow(array))))
        }?)
    }

    pub fn mesh(self, mesh: &Mesh) -> Outcome<Job> {
        let kinds: Vec<_> = mesh.elements.iter().map(|element| element.kind).collect();
        let nodes = self.numbers(mesh.elements.iter().flat_map(|element| element.corners.iter().copied()));
        self.elements(mesh.n_nodes as i64, &kinds, &nodes)
    }

    pub fn elements(self, n_nodes: i64, kinds: &[i64], nodes: &[i64]) -> Outcome<Job> {
        let (base, count) = (self.base, kinds.len());
        self.job(make(cotree_complex_free, |out| unsafe {
            if self.is_wide {
                return cotree_complex_from_elements_i64(
                    base,
                    n_nodes,
                    count as _,
                    kinds.as_ptr(),
                    nodes.as_ptr(),
                    out,
                );
            }
            let (kinds, nodes) = (narrow(kinds), narrow(nodes));
            cotree_complex_from_elements(base, n_nodes as _, count as _, kinds.as_ptr(), nodes.as_ptr(), out)
        })?)
    }

    pub fn job(self, complex: Owned<cotree_complex>) -> Outcome<Job> {
        Ok(Job {
            dialect: self,
            complex,
            options: make(cotree_options_free, |out| unsafe { cotree_options_new(out) })?,
        })
    }
}

/// A complex with its options.
pub struct Job {
    pub dialect: Dialect,
    pub complex: Owned<cotree_complex>,
    pub options: Owned<cotree_options>,
}

#[derive(Debug, PartialEq)]
pub struct Homology {
    pub betti: [usize; 4],
    pub torsion: [Vec<i64>; 4],
}

impl Job {
    pub fn read_indices(&self, call: impl FnOnce(*mut *mut cotree_list) -> cotree_status) -> Vec<usize> {
        self.dialect.indices(read_list(call).unwrap())
    }

    pub fn read_matrix(&self, call: impl FnOnce(*mut *mut cotree_matrix) -> cotree_status) -> Outcome<Sparse> {
        let matrix = make(cotree_matrix_free, call)?;
        let (mut n_rows, mut n_columns, mut n_entries) = (0, 0, 0);
        ok(unsafe { cotree_matrix_shape(matrix.0, &mut n_rows, &mut n_columns, &mut n_entries) });
        let (mut starts, mut columns) = (vec![0; n_rows as usize + 1], vec![0; n_entries as usize]);
        let mut values = vec![0.0; n_entries as usize];
        ok(unsafe {
            cotree_matrix_copy_csr_i64(matrix.0, starts.as_mut_ptr(), columns.as_mut_ptr(), values.as_mut_ptr())
        });
        assert!(values.iter().all(|value| value.fract() == 0.0));
        let (starts, columns) = (self.dialect.indices(starts), self.dialect.indices(columns));
        let rows = starts.windows(2).map(|span| (span[0]..span[1]).map(|entry| (columns[entry], values[entry] as i64)));
        Ok(Sparse::new(n_columns as usize, rows))
    }

    pub fn matrices(&self) -> Matrices {
        Matrices(
            [COTREE_COMPLEX_G, COTREE_COMPLEX_C, COTREE_COMPLEX_D].map(|which| {
                self.read_matrix(|out| unsafe { cotree_complex_matrix(self.complex.0, which, out) }).unwrap()
            }),
        )
    }

    pub fn entity_nodes(&self, dimension: usize) -> Vec<Vec<usize>> {
        let mut list = ptr::null_mut();
        let starts = self.read_indices(|out| unsafe {
            cotree_complex_entity_nodes(self.complex.0, dimension as i32, out, &mut list)
        });
        let nodes = self.read_indices(|out| {
            unsafe { out.write(list) };
            COTREE_OK
        });
        starts.windows(2).map(|span| nodes[span[0]..span[1]].to_vec()).collect()
    }

    pub fn list(&self, indices: impl IntoIterator<Item = usize>) -> Owned<cotree_list> {
        let items = self.dialect.numbers(indices);
        make(cotree_list_free, |out| unsafe { cotree_list_new_i64(items.as_ptr(), items.len() as i64, out) }).unwrap()
    }

    pub fn region(&self, members: &Members) -> Owned<cotree_region> {
        let layers = (0..).zip(members).map(|(dimension, members)| {
            let items = self.dialect.numbers(indices(members));
            make(cotree_region_free, |out| unsafe {
                cotree_region_new_i64(self.complex.0, dimension, items.as_ptr(), items.len() as i64, out)
            })
        });
        let union = |first: Owned<_>, second: Owned<_>| {
            make(cotree_region_free, |out| unsafe { cotree_region_union(first.0, second.0, out) }).unwrap()
        };
        layers.map(Result::unwrap).reduce(union).unwrap()
    }

    pub fn set_tree(&self, strategy: i32, seed: i64) {
        ok(unsafe { cotree_options_set_tree(self.options.0, strategy) });
        ok(unsafe { cotree_options_set_seed(self.options.0, seed) });
    }

    pub fn homology(&self) -> Outcome<Homology> {
        let handle =
            make(cotree_homology_free, |out| unsafe { cotree_homology_new(self.complex.0, self.options.0, out) })?;
        let betti =
            [0, 1, 2, 3].map(|dimension| figure(|out| unsafe { cotree_homology_betti(handle.0, dimension, out) }));
        let torsion = [0, 1, 2, 3]
            .map(|dimension| read_list(|out| unsafe { cotree_homology_torsion(handle.0, dimension, out) }).unwrap());
        Ok(Homology { betti, torsion })
    }

    pub fn cuts(&self) -> Outcome<Owned<cotree_cuts>> {
        make(cotree_cuts_free, |out| unsafe { cotree_cuts_new(self.complex.0, self.options.0, out) })
    }

    pub fn cuts_and_cycles(&self, cuts: &Owned<cotree_cuts>) -> Outcome<[Sparse; 2]> {
        let matrix = self.read_matrix(|out| unsafe { cotree_cuts_matrix(cuts.0, out) })?;
        Ok([matrix, self.read_matrix(|out| unsafe { cotree_cuts_cycles(cuts.0, out) })?])
    }

    pub fn gauge(&self) -> Outcome<Owned<cotree_gauge>> {
        make(cotree_gauge_free, |out| unsafe { cotree_gauge_new(self.complex.0, self.options.0, out) })
    }

    pub fn source(&self, method: i32) -> Outcome<Owned<cotree_source>> {
        ok(unsafe { cotree_options_set_method(self.options.0, method) });
        make(cotree_source_free, |out| unsafe { cotree_source_new(self.complex.0, self.options.0, out) })
    }

    pub fn tree(&self, source: &Owned<cotree_source>) -> Vec<usize> {
        self.read_indices(|out| unsafe { cotree_source_tree(source.0, out) })
    }

    /// One real field, with `values` on S if there are any. A refusal must leave the output alone.
    pub fn solve(&self, source: &Owned<cotree_source>, current: &[f64], values: Option<&[f64]>) -> Outcome<Vec<f64>> {
        const UNTOUCHED: f64 = 0.123;
        let mut field =
            vec![UNTOUCHED; figure(|out| unsafe { cotree_complex_count(self.complex.0, COTREE_EDGE, out) })];
        let (i, n_faces, h, n_edges) = (current.as_ptr(), current.len() as i64, field.as_mut_ptr(), field.len() as i64);
        let status = match values {
            Some(values) => unsafe {
                cotree_source_solve_prescribed(source.0, 1, i, n_faces, values.as_ptr(), n_edges, h, n_edges)
            },
            None => unsafe { cotree_source_solve(source.0, 1, i, n_faces, h, n_edges) },
        };
        assert!(status == COTREE_OK || field.iter().all(|&value| value == UNTOUCHED));
        outcome(status).map(|()| field)
    }
}
