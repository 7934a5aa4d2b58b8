//! A solution that a program keeps.

use active_flux_case::Case;
use active_flux_engine::{Communicator, NamedArray, Setting, Solution};
use active_flux_formula::text::Result;

use crate::output::View;

/// The solution of a case at one time.
pub struct Snapshot {
    pub(crate) setting: Setting,
    pub(crate) solution: Box<dyn Solution>,
    /// The time.
    pub time: f64,
    /// The peaks, at the end of a run that has them.
    pub(crate) more: Vec<NamedArray>,
}

impl Snapshot {
    pub(crate) fn new(case: &Case, solution: Box<dyn Solution>, time: f64) -> Self {
        Self {
            setting: Setting::of(case),
            solution,
            time,
            more: Vec::new(),
        }
    }

    /// The arrays of its archive, but for the time and the version.
    pub fn arrays(&self) -> Result<Vec<NamedArray>> {
        let (own, more) = (self.solution.arrays(), self.more.iter().cloned());
        own.iter().map(NamedArray::of).chain(more.map(Ok)).collect()
    }

    /// Text from which, with the time and the [arrays](Self::arrays), it can be [restored](Self::restored).
    pub fn setting(&self) -> Result<String> {
        Ok(serde_json::to_string(&self.setting)?)
    }

    /// A snapshot that gives the same bits as the one that these came from.
    pub fn restored(setting: &str, time: f64, mut arrays: Vec<NamedArray>) -> Result<Self> {
        let setting = Setting::parse(setting)?;
        let solution = setting.solution(&arrays)?;
        let own = Vec::from_iter(solution.arrays().into_iter().map(|array| array.name));
        arrays.retain(|array| !own.contains(&array.name));
        Ok(Self {
            setting,
            solution,
            time,
            more: arrays,
        })
    }

    /// The number of axes.
    pub fn dimension(&self) -> usize {
        self.setting.dimension()
    }

    /// The name of each variable, with its reconstruction at some positions.
    pub fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<(&'static str, Vec<f64>)>> {
        self.setting.require_inside(positions)?;
        let values = self.solution.values_at(positions)?;
        let variables = self.solution.variables();
        let column = |n: usize| values.chunks(variables.len()).map(|it| it[n]).collect();
        let named = (0..variables.len()).map(|n| (variables[n].name, column(n)));
        Ok(named.collect())
    }

    /// Its picture, as a PNG file.
    pub fn png(&self) -> Result<Vec<u8>> {
        let view = View::of(&*self.solution, &Communicator::default())?;
        Ok(view.figure(&self.setting.name, self.time).png())
    }
}
