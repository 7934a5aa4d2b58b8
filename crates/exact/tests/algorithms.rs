//! The modular and interval algorithms, against answers that are known by construction.

use active_flux_exact::{Bernstein, Matrix, OverLimit, Poly, Ray, Var, are_coprime, ratio};

const LIMIT: u64 = 1_000_000_000;

fn random_poly(random: &mut fastrand::Rng, size: i64) -> Poly {
    let term = |_| {
        let powers = [(Var::Nu, 0..3), (Var::Tx, -2..2), (Var::InvPi, 0..2)];
        let monomial: Poly = (powers
            .into_iter()
            .map(|(var, n)| Poly::power(var, random.i32(n))))
        .product();
        monomial * ratio(random.i64(-size..size), random.i64(1..size))
    };
    (0..3).map(term).sum()
}

fn random_matrix(random: &mut fastrand::Rng, rows: usize, columns: usize, size: i64) -> Matrix {
    Matrix::from_fn(rows, columns, |_, _| random_poly(random, size))
}

fn matrix<const N: usize>(rows: [[Poly; N]; N]) -> Matrix {
    Matrix::from_fn(N, N, |i, j| rows[i][j].clone())
}

/// Laplace's expansion along the first row.
fn laplace(m: &Matrix) -> Poly {
    let rest: Vec<_> = (1..m.rows()).collect();
    let cofactor = |j| {
        let others: Vec<_> = (0..m.rows()).filter(|&k| k != j).collect();
        laplace(&m.submatrix(&rest, &others)) * (-1i64).pow(j as u32)
    };
    match m.rows() {
        0 => Poly::one(),
        n => (0..n).map(|j| &m[(0, j)] * cofactor(j)).sum(),
    }
}

#[test]
fn the_characteristic_polynomial_agrees_with_laplace_expansion() {
    let mut random = fastrand::Rng::with_seed(1);
    for (n, size) in [(0, 9), (1, 9), (2, i64::MAX), (3, 1000), (4, 9)] {
        let a = random_matrix(&mut random, n, n, size);
        let shifted = &Matrix::identity(n).map(|entry| entry * Var::Lambda) - &a;
        let terms = (0..).zip(a.characteristic_polynomial());
        let sum: Poly = terms.map(|(k, c)| c * Poly::power(Var::Lambda, k)).sum();
        assert_eq!(sum, laplace(&shifted));
    }
}

#[test]
fn a_product_through_a_narrow_matrix_has_the_kernel_that_it_must() {
    let mut random = fastrand::Rng::with_seed(2);
    for (rows, rank, columns, size) in [
        (2, 0, 2, 9),
        (3, 1, 3, i64::MAX),
        (3, 2, 4, 99),
        (4, 3, 3, 9),
    ] {
        let left = random_matrix(&mut random, rows, rank, size);
        let product = &left * &random_matrix(&mut random, rank, columns, size);
        let minor = product.nonzero_minor();
        assert_eq!(minor.order(), rank);
        assert!(!laplace(&product.submatrix(&minor.rows, &minor.columns)).is_zero());

        let kernel = product.kernel(LIMIT).unwrap();
        let basis = Matrix::from_fn(columns, kernel.len(), |i, j| kernel[j][i].clone());
        assert!((&product * &basis).is_zero());
        assert_eq!(basis.nonzero_minor().order(), columns - rank);
    }
}

#[test]
fn a_null_vector_has_no_common_factor() {
    let [x, y] = [Var::X, Var::Y].map(Poly::from);
    let (a, b) = (3 * x.pow(4) - &y, 2 * &x * y.pow(3) + 7);
    let common = (&x - &y + 1) * Poly::power(Var::X, -3) / 5;
    let row = [&b * &common, -&a * &common];
    let kernel = Matrix::from_fn(1, 2, |_, j| row[j].clone()).kernel(LIMIT);
    assert_eq!(kernel, Ok(vec![vec![a, b]]));
}

#[test]
fn a_kernel_stops_at_its_limit() {
    let wide = random_matrix(&mut fastrand::Rng::with_seed(3), 6, 7, 9);
    assert_eq!(wide.kernel(100_000), Err(OverLimit));
}

#[test]
fn a_prime_that_hides_the_rank_cannot_cause_a_wrong_kernel() {
    let first_prime = Poly::from((1 << 59) - 55);
    assert_eq!(matrix([[first_prime]]).kernel(100_000), Err(OverLimit));
}

#[test]
fn a_ray_gives_the_orders_of_a_characteristic_polynomial_and_of_a_solution() {
    let s = |n| (Poly::from(Var::Tx) - 1).pow(n);
    let cubic = matrix([[s(2), s(1)], [s(1), s(1) + 1]]);
    let ray = Ray::new(cubic.entries());
    assert_eq!(ray.characteristic_orders(&cubic, 6), [3, 0, 0]);
    assert_eq!(ray.characteristic_orders(&cubic, 2), [2, 0, 0]);

    let system = matrix([[s(1), s(1) * Var::Sqrt2], [s(2), s(1) + 3]]);
    let kappa = Poly::from(Var::Kx);
    let right = system.apply(&[s(1), Var::Sqrt2.into()]);
    let guess = [&kappa + kappa.pow(2) / 2, Var::Sqrt2.into()];
    let orders = ray.error_orders(&system, [&right, &guess], 5);
    assert_eq!(orders, Some(vec![3, 5]));
    assert_eq!(ray.error_orders(&system, [&[s(0), s(0)], &guess], 5), None);
}

#[test]
fn rays_run_through_roots_that_are_not_rational() {
    let (omega, kappa) = (&Poly::from(Var::Lambda), &Poly::from(Var::Kx));
    let f = omega * (omega.pow(3) - 5 * kappa.pow(3)) * (omega - kappa).pow(2);
    let coefficients = Vec::from_iter((0..=6).map(|n| f.coefficient(Var::Lambda, n)));
    let companion = Matrix::from_fn(6, 6, |i, j| match j {
        5 => -&coefficients[i],
        _ => i64::from(i == j + 1).into(),
    });
    let rays = Ray::at_eigenvalues(&companion, []);
    let mut kinds = Vec::from_iter(rays.iter().map(|(ray, count)| (*count, ray.is_at_rest())));
    kinds.sort_unstable();
    assert_eq!(
        kinds,
        [(1, false), (1, false), (1, false), (1, true), (2, false)]
    );
    for (ray, count) in rays {
        let is_shift = ray.characteristic_orders(&matrix([[omega - Var::Tx]]), 4)[0] == 4;
        assert_eq!(is_shift, count == 2);
    }
}

#[test]
fn a_common_factor_in_any_indeterminate_is_noticed() {
    let [x, y] = [Var::X, Var::Y].map(Poly::from);
    let polys = [
        (&x + &y) * (&x - 1),
        (&x - 1) * (&y + 2),
        (&y + 2) * (&x + &y),
    ];
    assert!(are_coprime(&polys) && !are_coprime(&polys[..2]));
    for factor in [1 + &y, &x * &y - 3, 1 - Poly::from(Var::InvPi)] {
        assert!(!are_coprime(&polys.each_ref().map(|f| f * &factor)));
    }
}

fn definite<const N: usize>(rows: [[Poly; N]; N]) -> Option<usize> {
    let enclosed = matrix(rows).map(|entry| Bernstein::new(entry, &[Var::X, Var::Y]));
    enclosed
        .prove_definite(24)
        .ok()
        .map(|proof| proof.boxes.len())
}

#[test]
fn bisection_tells_a_narrow_gap_from_a_narrow_dip() {
    let [x, y] = [Var::X, Var::Y].map(Poly::from);
    let bowl = (&x - Var::InvPi).pow(2) + (&y - ratio(5, 7)).pow(2);
    assert!(definite([[&bowl + ratio(1, 100_000)]]).unwrap() > 1);
    assert_eq!(definite([[&bowl - ratio(1, 100_000)]]), None);
}

#[test]
fn a_matrix_may_be_singular_on_the_boundary_but_not_everywhere() {
    let [x, y] = [Var::X, Var::Y].map(Poly::from);
    let coupled = |c: Poly| definite([[x.clone(), &c * &x], [&c * &x, 2 - &y * &x]]);
    assert!(coupled(y.clone() * ratio(99, 100)).is_some());
    assert_eq!(coupled(y.clone() * ratio(101, 100)), None);
    assert_eq!(definite([[x, 0.into()], [0.into(), 0.into()]]), None);
}

#[test]
fn signs_follow_pi_beyond_the_precision_of_a_double() {
    let positive = |p: Poly| Bernstein::new(&(p * Var::X), &[Var::X]).is_positive();
    // Two convergents of π, which lie 8e-20 below it and 3e-20 above it.
    let below = ratio(6_167_950_454, 1_963_319_607);
    let above = ratio(14_885_392_687, 4_738_167_652);
    let [negative, excess] = [below, above].map(|q| Poly::from(Var::InvPi) * q - 1);
    assert!(positive(-&negative) && !positive(negative));
    assert!(!positive(-&excess) && positive(excess));
    assert!(!positive(1 - Poly::from(Var::X)), "it vanishes at x = 1");
}

#[test]
fn enclosures_multiply_and_add_as_polynomials_do() {
    let [x, y] = [Var::X, Var::Y].map(Poly::from);
    let (a, b) = (1 + x.pow(3) - &y * &x, 2 - y.pow(2) * Var::InvPi + &x);
    let enclose = |p: &Poly| Bernstein::new(p, &[Var::X, Var::Y]);
    let excess = |margin: i64| {
        let bound = &a * &b + ratio(margin, 1_000_000_000);
        (&enclose(&a) * &enclose(&b) + -enclose(&bound)).is_positive()
    };
    assert!(excess(-1) && !excess(1));
}
