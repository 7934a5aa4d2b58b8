//! Interpolation through given nodes.

/// The polynomials that are 1 at one node and 0 at the others.
#[derive(Clone, Debug)]
pub struct Lagrange {
    nodes: Vec<f64>,
    /// For each node, 1 over the product of its distances from the others.
    scales: Vec<f64>,
}

impl Lagrange {
    /// The nodes must differ.
    pub fn new(nodes: impl IntoIterator<Item = f64>) -> Self {
        let nodes = Vec::from_iter(nodes);
        let scale = |node: usize| 1.0 / product(&nodes, [node; 2], nodes[node]);
        let scales = (0..nodes.len()).map(scale).collect();
        Self { nodes, scales }
    }

    /// The nodes, in the order that they were given.
    pub fn nodes(&self) -> &[f64] {
        &self.nodes
    }

    /// The value of each polynomial at `x`.
    pub fn values(&self, x: f64) -> impl Iterator<Item = f64> {
        let scales = self.scales.iter().enumerate();
        scales.map(move |(node, scale)| scale * product(&self.nodes, [node; 2], x))
    }

    /// The slope of each polynomial at `x`.
    pub fn slopes(&self, x: f64) -> impl Iterator<Item = f64> {
        self.scales.iter().enumerate().map(move |(node, scale)| {
            let others = (0..self.nodes.len()).filter(|&other| other != node);
            let terms = others.map(|other| product(&self.nodes, [node, other], x));
            scale * terms.sum::<f64>()
        })
    }
}

/// The product of the distances of `x` from all nodes but those that are skipped.
fn product(nodes: &[f64], skipped: [usize; 2], x: f64) -> f64 {
    let others = (0..nodes.len()).filter(|node| !skipped.contains(node));
    others.map(|node| x - nodes[node]).product()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::legendre::lobatto;

    #[test]
    fn a_polynomial_of_lower_degree_keeps_its_value_and_its_slope() {
        let basis = Lagrange::new(lobatto(5).into_iter().map(|(node, _)| node));
        let quartic = |(weight, node): (f64, &f64)| weight * node.powi(4);
        let value: f64 = basis.values(0.3).zip(basis.nodes()).map(quartic).sum();
        let slope: f64 = basis.slopes(0.3).zip(basis.nodes()).map(quartic).sum();
        assert!((value - 0.0081).abs() < 1e-15 && (slope - 0.108).abs() < 1e-14);
    }
}
