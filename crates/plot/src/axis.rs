//! From values to fractions of an axis.

use crate::ticks::Ticks;

/// Magnitudes are shown between these bounds, where differences neither overflow nor vanish.
const SMALLEST: f64 = 1e-305;
const LARGEST: f64 = 4e307;

/// One direction of a [`Chart`](crate::Chart). It spans the data unless it is given a range.
#[derive(Clone, Debug)]
pub struct Axis {
    label: String,
    logarithmic: bool,
    /// Whether the values fall along it.
    pub(crate) reversed: bool,
    range: Option<Extent>,
    ticks: Vec<f64>,
}

impl Axis {
    /// An axis with even steps.
    pub fn linear(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            logarithmic: false,
            reversed: false,
            range: None,
            ticks: Vec::new(),
        }
    }

    /// A logarithmic axis, which leaves out values that are not positive.
    pub fn log(label: impl Into<String>) -> Self {
        Self {
            logarithmic: true,
            ..Self::linear(label)
        }
    }

    /// Shows just the values between two bounds.
    pub fn range(mut self, lower: f64, upper: f64) -> Self {
        self.range = Some(self.extent_of([lower, upper]));
        self
    }

    /// Puts the ticks at the given values, such as the grid sizes of a convergence study.
    pub fn ticks(mut self, values: impl IntoIterator<Item = f64>) -> Self {
        self.ticks = values.into_iter().collect();
        self
    }

    /// The extent of those values that this axis can show.
    pub(crate) fn extent_of(&self, values: impl IntoIterator<Item = f64>) -> Extent {
        Extent::of(
            values
                .into_iter()
                .filter(|&value| !self.logarithmic || value > 0.0),
        )
    }

    /// Settles the range. Without a given one, it is that of the data and a margin.
    pub(crate) fn scale(&self, data: Extent, margin: f64) -> Scale<'_> {
        let (extent, margin) = self.range.map_or((data, margin), |range| (range, 0.0));
        let Extent { lower, upper } = extent;
        let (lower, upper) = match self.logarithmic {
            _ if lower > upper => (0.0, 1.0),
            true if upper / lower < 1.0 + 1e-9 => (lower.log10() - 0.5, upper.log10() + 0.5),
            true => (lower.log10(), upper.log10()),
            false => extent.widened(),
        };
        let margin = margin * (upper - lower);
        Scale {
            axis: self,
            lower: lower - margin,
            upper: upper + margin,
        }
    }
}

/// An axis with its range settled. On a logarithmic axis the bounds are exponents.
pub(crate) struct Scale<'a> {
    axis: &'a Axis,
    lower: f64,
    upper: f64,
}

impl Scale<'_> {
    /// 0 at the lower end and 1 at the upper one, or NaN if the value has no place.
    pub(crate) fn fraction(&self, value: f64) -> f64 {
        let value = if self.axis.logarithmic {
            value.log10()
        } else {
            value
        };
        if !value.is_finite() {
            return f64::NAN;
        }
        let fraction = (value.clamp(-LARGEST, LARGEST) - self.lower) / self.span();
        match self.axis.reversed {
            true => 1.0 - fraction.clamp(-1e9, 1e9),
            false => fraction.clamp(-1e9, 1e9),
        }
    }

    pub(crate) fn span(&self) -> f64 {
        self.upper - self.lower
    }

    /// About `count` ticks, unless the axis has its own.
    pub(crate) fn ticks(&self, count: f64) -> Ticks {
        let mut ticks = match self.axis.logarithmic {
            _ if !self.axis.ticks.is_empty() => Ticks::at(&self.axis.ticks),
            true => Ticks::logarithmic(self.lower, self.upper, count),
            false => Ticks::linear(self.lower, self.upper, count),
        };
        ticks
            .marks
            .retain(|(value, _)| (-1e-6..=1.0 + 1e-6).contains(&self.fraction(*value)));
        ticks
    }

    pub(crate) fn label(&self) -> &str {
        &self.axis.label
    }
}

/// The least and the greatest of some finite values.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub lower: f64,
    pub upper: f64,
}

impl Extent {
    pub(crate) const EMPTY: Self = Self {
        lower: f64::INFINITY,
        upper: f64::NEG_INFINITY,
    };

    pub(crate) fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        finite.fold(Self::EMPTY, |extent, value| Self {
            lower: extent.lower.min(value),
            upper: extent.upper.max(value),
        })
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            lower: self.lower.min(other.lower),
            upper: self.upper.max(other.upper),
        }
    }

    /// Bounds that are far enough apart to tell the values between them from each other.
    fn widened(self) -> (f64, f64) {
        let [lower, upper] = [self.lower, self.upper].map(|bound| bound.clamp(-LARGEST, LARGEST));
        let size = lower.abs().max(upper.abs());
        if size < SMALLEST {
            (-1.0, 1.0)
        } else if upper - lower < (1e-13 * size).max(0.1 * SMALLEST) {
            (lower - 0.1 * size, upper + 0.1 * size)
        } else {
            (lower, upper)
        }
    }
}
