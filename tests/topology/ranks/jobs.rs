//! Homology, cuts, source fields and the gauge on the parts of one case, against the oracle.

use std::collections::{BTreeMap, BTreeSet};

use cotree::ffi::*;
use fastrand::Rng;

use super::parts::{global_number, glued, Part};
use super::world::on_ranks;
use crate::case::PeriodicMap;
use crate::library::{figure, make, ok, outcome, read_list, Job, Owned};
use crate::pair::Pair;
use crate::smith::rank;
use crate::sparse::{indices, Members, Sparse};
use crate::{checks, gauge};

pub struct Case<'a> {
    pub parts: &'a [Part],
    /// K and S, if they are given.
    pub regions: [Option<&'a Members>; 2],
    pub maps: &'a [PeriodicMap],
}

impl Case<'_> {
    /// What `work` returns on each rank, with the options set.
    pub fn run<T: Send>(&self, work: impl Fn(&Part, &Job) -> T + Sync) -> Vec<T> {
        on_ranks(self.parts.len(), |rank| {
            let part = &self.parts[rank.own];
            let job = part.job(rank);
            for (set, members) in
                [cotree_options_set_domain, cotree_options_set_prescribed].into_iter().zip(self.regions)
            {
                members
                    .iter()
                    .for_each(|members| ok(unsafe { set(job.options.0, job.region(&part.members(members)).0) }));
            }
            for PeriodicMap { pairs, sign } in self.maps {
                // Any rank may give any pair.
                let own = pairs.iter().skip(rank.own).step_by(self.parts.len());
                let [far, near] = [0, 1].map(|side| {
                    let numbers = Vec::from_iter(own.clone().map(|pair| global_number(pair[side])));
                    make(cotree_list_free, |out| unsafe {
                        cotree_list_new_i64(numbers.as_ptr(), numbers.len() as i64, out)
                    })
                    .unwrap()
                });
                ok(unsafe { cotree_options_add_periodic_nodes(job.options.0, near.0, far.0, *sign) });
            }
            work(part, &job)
        })
    }

    pub fn cuts(&self, are_small: bool) -> [Sparse; 2] {
        let shares = self.run(|_, job| {
            ok(unsafe { cotree_options_set_small_cuts(job.options.0, are_small.into()) });
            job.cuts_and_cycles(&job.cuts().unwrap()).unwrap()
        });
        [0, 1].map(|which| glued(self.parts, shares.iter().map(|share| &share[which])))
    }

    /// The field on the whole mesh's edges, on which the ranks must agree exactly.
    pub fn solve(&self, current: &[f64], values: Option<&[f64]>) -> Result<Vec<f64>, cotree_status> {
        let shares = self.run(|part, job| {
            let (source, values) =
                (job.source(COTREE_METHOD_CASCADE).unwrap(), values.map(|all| part.selections[1].apply(all)));
            job.solve(&source, &part.selections[2].apply(current), values.as_deref())
                .map_err(|refusal| (refusal.status, refusal.message))
        });
        if let Err(refusal) = &shares[0] {
            assert!(shares.iter().all(|share| share == &shares[0]), "the ranks fail differently");
            return Err(refusal.0);
        }
        let mut field = vec![0.0; self.parts[0].selections[1].n_columns];
        for (part, share) in self.parts.iter().zip(&shares) {
            let terms = part.selections[1].rows.iter().zip(share.as_ref().unwrap());
            terms.for_each(|(edge, value)| field[edge[0].0] = value * edge[0].1 as f64);
        }
        assert!(self.parts.iter().zip(shares).all(|(part, share)| Ok(part.selections[1].apply(&field)) == share));
        Ok(field)
    }

    pub fn verify(&self, pair: &Pair, random: &mut Rng) {
        let expected = pair.homology();
        self.run(|_, job| job.homology().unwrap()).iter().for_each(|homology| assert_eq!(homology, &expected));
        let bases = self.cuts(random.u8(0..4) > 0);
        checks::integer_basis(pair, &bases);
        self.verify_fields(pair, random);
        self.verify_gauge(pair, &bases[1]);
    }

    fn verify_fields(&self, pair: &Pair, random: &mut Rng) {
        let curl = &pair.whole.0[1];
        let within = |values: Vec<f64>| {
            Vec::from_iter(
                values.into_iter().zip(&pair.domain[2]).map(|(value, &is_in)| if is_in { value } else { f64::NAN }),
            )
        };
        let any = checks::whole_numbers(curl.n_columns, random);
        let values = Vec::from_iter(pair.twins[1].iter().map(|&(twin, sign)| any[twin] * sign as f64));
        let current = within(curl.apply(&values));
        let field = self.solve(&current, Some(&values)).unwrap();
        checks::residual(curl, &field, &current);
        assert!(indices(&pair.prescribed[1]).iter().all(|&edge| field[edge] == values[edge]));
        assert!(pair.twins[1].iter().enumerate().all(|(edge, &(twin, sign))| field[edge] == field[twin] * sign as f64));

        let (free_curl, faces) = (curl.times(&pair.spread[1]), indices(&pair.domain[2]));
        let mut current = within(free_curl.apply(&checks::whole_numbers(free_curl.n_columns, random)));
        let Some(&face) = random.choice(&faces) else { return };
        current[face] += 1.0;
        let has_field = rank(&free_curl.select(faces.iter().copied().filter(|&other| other != face))) < pair.rank(1);
        match self.solve(&current, None) {
            Ok(field) => checks::residual(curl, &field, &current),
            Err(status) => {
                assert!(!has_field && (COTREE_ERROR_DIVERGENCE..=COTREE_ERROR_PRESCRIBED_CURRENT).contains(&status))
            }
        }
    }

    /// `cycles` carry net currents that the gauge must refuse.
    fn verify_gauge(&self, pair: &Pair, cycles: &Sparse) {
        let shares = self.run(|part, job| {
            let (gauge, curl) =
                (job.gauge().unwrap(), part.matrices.0[1].select(indices(&part.members(&pair.domain)[2])));
            let check =
                |load: &[f64]| outcome(unsafe { cotree_gauge_check_rhs(gauge.0, 1, load.as_ptr(), load.len() as i64) });
            check(&curl.transposed().apply(&checks::whole_numbers(curl.n_rows(), &mut Rng::with_seed(1)))).unwrap();
            for cycle in &cycles.rows {
                let mut load = vec![0.0; cycles.n_columns];
                let holders = |edge| {
                    self.parts.iter().filter(|part| part.selections[1].rows.iter().any(|own| own[0].0 == edge)).count()
                };
                cycle.iter().for_each(|&(edge, value)| load[edge] = value as f64 / holders(edge) as f64);
                let refusal = check(&part.selections[1].apply(&load)).unwrap_err();
                assert!(
                    refusal.status == COTREE_ERROR_INCOMPATIBLE && refusal.message.contains("net current"),
                    "{refusal:?}"
                );
            }
            Share::new(job, &gauge, &curl.transposed().times(&curl))
        });
        let classes = |list: fn(&Share) -> &Vec<usize>| {
            let edges = self
                .parts
                .iter()
                .zip(&shares)
                .flat_map(|(part, share)| list(share).iter().map(|&edge| part.selections[1].rows[edge][0].0));
            Vec::from_iter(BTreeSet::from_iter(edges.map(|edge| pair.twins[1][edge].0)))
        };
        gauge::check_split(
            pair,
            &classes(|share| &share.cotree),
            &classes(|share| &share.tree),
            &classes(|share| &share.extra),
        );

        let (mut unknowns, mut rows) = (BTreeMap::new(), vec![Vec::new(); pair.rank(1)]);
        for (part, share) in self.parts.iter().zip(&shares) {
            assert_eq!(share.n_global, pair.rank(1));
            for (&edge, &(number, sign)) in share.cotree.iter().zip(&share.unknowns) {
                let (edge, direction) = part.selections[1].rows[edge][0];
                let own = (pair.twins[1][edge].0, sign * direction * pair.twins[1][edge].1);
                assert_eq!(*unknowns.entry(number).or_insert(own), own, "one number stands for two unknowns");
            }
            for (row, &(number, sign)) in share.reduced.rows.iter().zip(&share.unknowns) {
                rows[number].extend(
                    row.iter()
                        .map(|&(column, value)| (share.unknowns[column].0, value * sign * share.unknowns[column].1)),
                );
            }
        }
        assert_eq!(shares.iter().map(|share| share.n_owned).sum::<usize>(), pair.rank(1));
        assert_eq!(rank(&Sparse::new(rows.len(), rows)), pair.rank(1), "the gauged matrix is singular");
    }
}

/// One rank's share of a gauge.
pub struct Share {
    pub cotree: Vec<usize>,
    pub tree: Vec<usize>,
    pub extra: Vec<usize>,
    unknowns: Vec<(usize, i64)>,
    n_global: usize,
    n_owned: usize,
    reduced: Sparse,
}

impl Share {
    pub fn new(job: &Job, gauge: &Owned<cotree_gauge>, matrix: &Sparse) -> Self {
        let [cotree, tree, extra] = [cotree_gauge_cotree, cotree_gauge_tree, cotree_gauge_extra_edges]
            .map(|call| job.read_indices(|out| unsafe { call(gauge.0, out) }));
        let mut signs = std::ptr::null_mut();
        let numbers = job.read_indices(|out| unsafe { cotree_gauge_global_unknowns(gauge.0, out, &mut signs) });
        let signs = read_list(|out| {
            unsafe { out.write(signs) };
            COTREE_OK
        });
        let [n_global, n_owned] = [COTREE_GAUGE_GLOBAL_SIZE, COTREE_GAUGE_OWNED_SIZE]
            .map(|which| figure(|out| unsafe { cotree_gauge_statistic(gauge.0, which, out) }));
        let ([mut ptr, mut idx, values], mut n_rows) = (job.dialect.rows(matrix), 0);
        let mut val = Vec::from_iter(values.into_iter().map(|value| value as f64));
        ok(unsafe {
            cotree_gauge_reduce_csr_i64(
                gauge.0,
                COTREE_STORAGE_FULL,
                ptr.as_mut_ptr(),
                idx.as_mut_ptr(),
                val.as_mut_ptr(),
                &mut n_rows,
            )
        });
        let ptr = job.dialect.indices(ptr[..=n_rows as usize].to_vec());
        let idx = job.dialect.indices(idx[..ptr[ptr.len() - 1]].to_vec());
        let rows = ptr.windows(2).map(|span| (span[0]..span[1]).map(|at| (idx[at], val[at] as i64)));
        let (unknowns, reduced) = (numbers.into_iter().zip(signs.unwrap()).collect(), Sparse::new(cotree.len(), rows));
        Self { cotree, tree, extra, unknowns, n_global, n_owned, reduced }
    }
}
