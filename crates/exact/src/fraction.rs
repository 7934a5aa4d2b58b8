//! Sums and products of fractions. Most fit in machine words, where a gcd costs far less.

use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::Rational;

pub(crate) fn product(x: &Rational, y: &Rational) -> Rational {
    let (Some((a, b)), Some((c, d))) = (in_words(x), in_words(y)) else {
        return x * y;
    };
    let (first, second) = (a.gcd(&d), c.gcd(&b));
    let wide = |m: i64, n: i64| (i128::from(m) * i128::from(n)).into();
    Rational::new_raw(wide(a / first, c / second), wide(b / second, d / first))
}

pub(crate) fn sum(x: &Rational, y: &Rational) -> Rational {
    let (Some((a, b)), Some((c, d))) = (in_words(x), in_words(y)) else {
        return x + y;
    };
    // Only a factor of both denominators can cancel.
    let shared = b.gcd(&d);
    let numerator = i128::from(a) * i128::from(d / shared) + i128::from(c) * i128::from(b / shared);
    let common = shared.gcd(&((numerator % i128::from(shared)) as i64));
    let denominator = i128::from(b / shared) * i128::from(d / common);
    Rational::new_raw((numerator / i128::from(common)).into(), denominator.into())
}

fn in_words(x: &Rational) -> Option<(i64, i64)> {
    Some((x.numer().to_i64()?, x.denom().to_i64()?))
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::*;
    use crate::ratio;

    #[test]
    fn the_results_are_the_librarys_in_lowest_terms() {
        let sizes = [1, 2, 6, 35, 360, 1 << 62, 3_i64.pow(39), i64::MAX];
        let numerators = sizes.into_iter().flat_map(|n| [n, -n]).chain([0, i64::MIN]);
        let fractions = iproduct!(numerators, sizes).map(|(n, d)| ratio(n, d));
        let fractions = fractions.chain([ratio(2, 3).pow(70)]).collect_vec();
        for (x, y) in iproduct!(&fractions, &fractions) {
            assert_eq!(product(x, y).into_raw(), (x * y).into_raw());
            assert_eq!(sum(x, y).into_raw(), (x + y).into_raw());
        }
    }
}
