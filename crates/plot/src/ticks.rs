//! Round values along an axis, and their labels.
//!
//! A tick is an integer times a power of ten, and its label is made from that integer, so no
//! label shows a rounding error.

/// Labelled values in rising order.
pub(crate) struct Ticks {
    pub marks: Vec<(f64, String)>,
    /// What turns the labels into values, such as `×10⁻⁶ + 1`. Empty if nothing is needed.
    pub unit: String,
}

impl Ticks {
    /// Multiples of 1, 2 or 5 times a power of ten.
    pub(crate) fn linear(lower: f64, upper: f64, count: f64) -> Self {
        let rough = ((upper - lower) / count.max(2.5)).log10();
        let (step, exponent) = match (10f64.powf(rough - rough.floor()), rough.floor() as i32) {
            (..1.3, exponent) => (1, exponent),
            (..2.8, exponent) => (2, exponent),
            (..6.5, exponent) => (5, exponent),
            (_, exponent) => (1, exponent + 1),
        };
        let first = (lower / value(step, exponent) - 1e-6).ceil() as i64;
        let last = (upper / value(step, exponent) + 1e-6).floor() as i64;
        // One tick gives no scale. Four steps always hold two.
        if first >= last && count < 4.0 {
            return Self::linear(lower, upper, 4.0);
        }
        let integers: Vec<i64> = (first..=last).map(|index| index * step).collect();

        // Leading digits that all labels share move to the unit, and so does a large power.
        let crowded = integers.iter().all(|integer| integer.abs() >= 100_000);
        let roundest = integers.iter().max_by_key(|&&it| trailing_zeros(it));
        let offset = *roundest.filter(|_| crowded).unwrap_or(&0);
        let sizes = integers.iter().map(|integer| (integer - offset).abs());
        let magnitude = exponent + sizes.fold(1, i64::max).ilog10() as i32;
        let plain = exponent >= -4 && (-3..5).contains(&magnitude);
        let power = if plain {
            0
        } else {
            3 * magnitude.div_euclid(3)
        };

        let mut unit = Vec::new();
        if power != 0 {
            unit.push(format!("×{}", power_of_ten(power)));
        }
        if offset != 0 {
            let sign = if offset < 0 { '−' } else { '+' };
            unit.push(format!("{sign} {}", number(value(offset.abs(), exponent))));
        }
        let mark = |&integer| {
            (
                value(integer, exponent),
                decimal(integer - offset, exponent - power),
            )
        };
        Self {
            marks: integers.iter().map(mark).collect(),
            unit: unit.join(" "),
        }
    }

    /// Ticks between two powers of ten, given by their exponents.
    pub(crate) fn logarithmic(lower: f64, upper: f64, count: f64) -> Self {
        let decades = upper - lower;
        if decades < 0.8 {
            let [lower, upper] = [lower, upper].map(|bound| 10f64.powf(bound.clamp(-306.0, 307.0)));
            return match upper > lower * (1.0 + 1e-12) {
                true => Self::linear(lower, upper, count),
                false => Self::at(&[]),
            };
        }
        let exponents = lower.floor() as i32..=upper.ceil() as i32;
        if decades < 2.2 {
            let values = exponents.flat_map(|exponent| [1, 2, 5].map(|lead| value(lead, exponent)));
            return Self::at(&values.collect::<Vec<_>>());
        }
        let roomy = |&stride: &i32| decades / f64::from(stride) <= 1.4 * count;
        let stride = [1, 2, 3, 5, 10, 20, 50, 100]
            .into_iter()
            .find(roomy)
            .unwrap_or(200);
        let marks = exponents
            .filter(|exponent| exponent % stride == 0)
            .map(|exponent| (value(1, exponent), power_of_ten(exponent)));
        Self {
            marks: marks.collect(),
            unit: String::new(),
        }
    }

    pub(crate) fn at(values: &[f64]) -> Self {
        let finite = values.iter().filter(|value| value.is_finite());
        let mut marks: Vec<_> = finite.map(|&value| (value, number(value))).collect();
        marks.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self {
            marks,
            unit: String::new(),
        }
    }
}

/// The float nearest to `integer` × 10^`exponent`.
fn value(integer: i64, exponent: i32) -> f64 {
    format!("{integer}e{exponent}")
        .parse()
        .expect("this is a float literal")
}

fn trailing_zeros(integer: i64) -> usize {
    let digits = integer.to_string();
    digits.len() - digits.trim_end_matches('0').len()
}

/// `integer` × 10^`exponent`, written out.
fn decimal(integer: i64, exponent: i32) -> String {
    let places = (-exponent).max(0) as usize;
    format!("{:.places$}", value(integer, exponent)).replace('-', "−")
}

/// The shortest text for a finite value.
fn number(value: f64) -> String {
    if value == 0.0 || (1e-3..1e6).contains(&value.abs()) {
        return value.to_string().replace('-', "−");
    }
    let scientific = format!("{value:e}");
    let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let power = power_of_ten(exponent.parse().unwrap_or(0));
    if digits == "1" {
        power
    } else {
        format!("{}×{power}", digits.replace('-', "−"))
    }
}

fn power_of_ten(exponent: i32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |sign: char| {
        sign.to_digit(10)
            .map_or('⁻', |digit| RAISED[digit as usize])
    };
    "10".chars()
        .chain(exponent.to_string().chars().map(raise))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(ticks: Ticks, labels: &str, unit: &str) {
        let found: Vec<_> = ticks.marks.into_iter().map(|(_, label)| label).collect();
        assert_eq!((&*found.join(" "), &*ticks.unit), (labels, unit));
    }

    #[test]
    fn linear_labels_are_short_at_any_scale() {
        let ticks = |lower, upper| Ticks::linear(lower, upper, 4.0);
        check(ticks(-0.75, 0.75), "−0.5 0.0 0.5", "");
        check(Ticks::linear(-0.85, 0.85, 2.0), "−0.5 0.0 0.5", "");
        check(ticks(0.0, 0.3), "0.0 0.1 0.2 0.3", "");
        check(ticks(0.0, 2000.0), "0 500 1000 1500 2000", "");
        check(ticks(0.0, 8e-5), "0 20 40 60 80", "×10⁻⁶");
        check(ticks(-1e-300, 1e-300), "−1.0 −0.5 0.0 0.5 1.0", "×10⁻³⁰⁰");
        check(ticks(0.0, 4e300), "0 1 2 3 4", "×10³⁰⁰");
    }

    #[test]
    fn shared_digits_move_to_the_unit() {
        check(
            Ticks::linear(1.0 - 2e-9, 1.0 + 2e-9, 4.0),
            "−2 −1 0 1 2",
            "×10⁻⁹ + 1",
        );
        check(
            Ticks::linear(-101_327.0, -101_323.0, 2.5),
            "−2 0",
            "− 101324",
        );
    }

    #[test]
    fn logarithmic_ticks_thin_out() {
        check(
            Ticks::logarithmic(1.0, 2.0, 5.0),
            "10 20 50 100 200 500",
            "",
        );
        check(Ticks::logarithmic(-3.0, 0.0, 5.0), "10⁻³ 10⁻² 10⁻¹ 10⁰", "");
        check(
            Ticks::logarithmic(-300.0, 300.0, 3.0),
            "10⁻²⁰⁰ 10⁰ 10²⁰⁰",
            "",
        );
    }
}
