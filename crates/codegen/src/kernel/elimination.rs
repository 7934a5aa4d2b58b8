//! Gauss-Jordan elimination on sparse vectors whose pivots are monomials.

use std::collections::BTreeMap;

use active_flux_exact::Poly;

pub(super) type Sparse<K> = BTreeMap<K, Poly>;

/// Adds a multiple of `terms` to `sum`.
pub(super) fn add_to<K: Ord + Copy>(sum: &mut Sparse<K>, factor: &Poly, terms: &Sparse<K>) {
    for (&key, weight) in terms {
        *sum.entry(key).or_default() += factor * weight;
    }
    sum.retain(|_, weight| !weight.is_zero());
}

/// A basis in reduced echelon form, by its pivots.
pub(super) struct Echelon<K>(pub BTreeMap<K, Sparse<K>>);

impl<K: Ord + Copy> Echelon<K> {
    /// Takes the vectors in turn, but for those of which `choose` finds no pivot in what is left.
    pub fn new(
        vectors: impl IntoIterator<Item = Sparse<K>>,
        choose: impl Fn(&Sparse<K>) -> Option<K>,
    ) -> Self {
        let mut basis = Self(BTreeMap::new());
        for vector in vectors {
            let mut vector = basis.remainder(vector);
            let Some(pivot) = choose(&vector) else {
                continue;
            };
            let inverse = vector[&pivot].inverse().expect("a pivot is a monomial");
            vector.values_mut().for_each(|weight| *weight *= &inverse);
            for other in basis.0.values_mut() {
                eliminate(other, pivot, &vector);
            }
            basis.0.insert(pivot, vector);
        }
        basis
    }

    /// What is left of a vector when the basis has taken away its entries at the pivots.
    pub fn remainder(&self, mut vector: Sparse<K>) -> Sparse<K> {
        for (&pivot, row) in &self.0 {
            eliminate(&mut vector, pivot, row);
        }
        vector
    }
}

fn eliminate<K: Ord + Copy>(vector: &mut Sparse<K>, pivot: K, row: &Sparse<K>) {
    if let Some(factor) = vector.get(&pivot).map(|entry| -entry) {
        add_to(vector, &factor, row);
    }
}
