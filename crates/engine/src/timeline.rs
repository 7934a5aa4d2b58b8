//! Steps through time: where a time falls among them, and the solution between two of them.

use active_flux::Clock;
use active_flux_formula::text::Result;
use active_flux_periodic::Fourier;

use crate::solution::Solution;

/// A solver with its solution. Its one primitive is the [step](Self::step). The methods that have a
/// default are shortcuts, which must give what steps would.
pub(crate) trait Engine {
    /// The solution after the whole steps.
    fn solution(&self) -> &dyn Solution;

    /// The length of the next one.
    fn dt(&self) -> f64;

    /// Takes a step from the solution. A whole step replaces that. One that is taken aside leaves it
    /// as it is, and gives the result.
    fn step(&mut self, step: Step) -> Result<Option<Box<dyn Solution>>>;

    /// If it takes several whole steps in one call: the number in multiples of which it is fastest.
    fn batch(&self) -> Option<u64> {
        None
    }

    /// Whether a step may fail on sound input. The solution is then that from before it.
    fn can_break_down(&self) -> bool {
        false
    }

    /// The [values at some positions](Solution::values_at) after each of some steps aside.
    fn values_after(&mut self, steps: &[Step], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let row = |&step: &Step| aside(self, step)?.values_at(positions);
        steps.iter().map(row).collect()
    }

    /// This process's [central pressures](Solution::central_pressures), with a last axis for some steps aside.
    fn pressures_after(&mut self, steps: &[Step]) -> Result<Vec<f64>> {
        let mut pressures = Vec::new();
        for (index, &step) in steps.iter().enumerate() {
            let later = (step.length > 0.0).then(|| aside(self, step)).transpose()?;
            let solution = later.as_deref().unwrap_or(self.solution());
            let values = solution.central_pressures().own_values()?;
            pressures.resize(values.len() * steps.len(), 0.0);
            for (cell, pressure) in pressures.chunks_mut(steps.len()).zip(values) {
                cell[index] = pressure;
            }
        }
        Ok(pressures)
    }

    /// The result of a step aside after which the engine is not needed, so that it can save the copy.
    fn into_solution(mut self: Box<Self>, step: Step) -> Result<Box<dyn Solution>> {
        aside(&mut *self, step)
    }
}

/// A step from the time of an engine's solution.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub start: f64,
    /// Aside, it may be 0.
    pub length: f64,
    /// The time that it reaches, as that was asked for.
    pub end: f64,
    /// So many whole steps in a row, or none for one step aside.
    pub whole: Option<u64>,
}

fn aside(engine: &mut (impl Engine + ?Sized), step: Step) -> Result<Box<dyn Solution>> {
    Ok(engine.step(step)?.expect("a step aside gives its result"))
}

/// Whole steps from t = 0, and the solution at any time that they have not passed.
///
/// No result depends on how the steps are grouped into calls, or on the times that are asked for.
pub struct Timeline {
    /// There is none if the closed form is all that is needed, or after a last step in place.
    pub(crate) engine: Option<Box<dyn Engine>>,
    /// It gives the solution at any time at once.
    pub(crate) closed_form: Option<Fourier>,
    /// If the steps have one length.
    pub(crate) clock: Option<Clock>,
    pub(crate) steps: u64,
    pub(crate) time: f64,
}

impl Timeline {
    /// The whole steps so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// All steps from t = 0 to an end that no further whole step fits before, a shorter last one included.
    pub fn steps_to(&self, end: f64) -> u64 {
        self.steps + u64::from(self.split(end).1 > 0.0)
    }

    /// The time after them.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// The length of the next one.
    pub fn dt(&self) -> f64 {
        let own = self.engine.as_ref().map(|engine| engine.dt());
        let equal = self.clock.map(|clock| clock.time(1));
        equal.or(own).expect("only equal steps need no engine")
    }

    /// The solution after them, if they are taken one by one.
    pub fn current(&self) -> Option<&dyn Solution> {
        Some(self.engine.as_ref()?.solution())
    }

    /// That solution, if it is worth keeping after a step has failed.
    pub fn last_good(&self) -> Option<&dyn Solution> {
        let engine = self.engine.as_ref()?;
        engine.can_break_down().then(|| engine.solution())
    }

    /// The steps that a call of [`Self::advance`] should take at least, and in multiples of which it is fastest.
    pub fn batch(&self) -> u64 {
        let engine = self.engine.as_ref();
        engine.map_or(u64::MAX, |it| it.batch().unwrap_or(1))
    }

    /// The further whole steps that fit before a time, and the time that is then left.
    ///
    /// Where steps vary this is an estimate, but it is exact once no further step fits.
    pub fn split(&self, time: f64) -> (u64, f64) {
        let (ahead, dt) = (time - self.time, self.dt());
        match self.clock.map(|clock| clock.split(time)) {
            Some((steps, rest)) => (steps.saturating_sub(self.steps), rest),
            None if self.time + dt > time => (0, ahead.max(0.0)),
            None => (((ahead / dt) as u64).max(1), ahead % dt),
        }
    }

    /// Takes at most so many whole steps, and none that would pass the time.
    pub fn advance(&mut self, time: f64, most: u64) -> Result {
        let last = self.steps.saturating_add(most);
        while let due @ 1.. = self.split(time).0.min(last - self.steps) {
            let takes_one = self.engine.as_ref().is_some_and(|it| it.batch().is_none());
            let (count, start, length) = (if takes_one { 1 } else { due }, self.time, self.dt());
            let on_clock = self.clock.map(|clock| clock.time(self.steps + count));
            let end = on_clock.unwrap_or(start + length);
            if let Some(engine) = &mut self.engine {
                engine.step(Step {
                    start,
                    length,
                    end,
                    whole: Some(count),
                })?;
            }
            (self.steps, self.time) = (self.steps + count, end);
        }
        Ok(())
    }

    /// The solution at a time that is not yet past, after the whole steps up to it.
    pub fn solution_at(&mut self, time: f64) -> Result<Box<dyn Solution>> {
        self.advance(time, u64::MAX)?;
        let step = self.step_to(time);
        if let Some(solution_at) = self.closed_form() {
            return solution_at(time);
        }
        aside(self.engine(), step)
    }

    /// The same at the end of a run. It may take the [current](Self::current) solution with it.
    pub fn last_solution(&mut self, time: f64) -> Result<Box<dyn Solution>> {
        self.advance(time, u64::MAX)?;
        let step = self.step_to(time);
        let is_spare = self.last_good().is_none() && self.closed_form.is_none();
        match self.engine.take_if(|_| is_spare) {
            Some(engine) => engine.into_solution(step),
            None => self.solution_at(time),
        }
    }

    /// The way to any time in one long piece of work, if the solution comes by that and not by the steps.
    pub fn closed_form(&self) -> Option<impl Fn(f64) -> Result<Box<dyn Solution>>> {
        let fourier = self.closed_form.as_ref()?;
        Some(|time| Ok(Box::new(fourier.state_at(time)?) as _))
    }

    /// The [values at some positions](Solution::values_at), at each of some times before the next whole step.
    pub fn values_at(&mut self, times: &[f64], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let steps = Vec::from_iter(times.iter().map(|&time| self.step_to(time)));
        let (now, later) = steps.split_at(steps.partition_point(|step| step.length == 0.0));
        let engine = self.engine();
        let at_present = |_| engine.solution().values_at(positions);
        let now: Result<Vec<_>> = now.iter().map(at_present).collect();
        Ok([now?, engine.values_after(later, positions)?].concat())
    }

    /// This process's [central pressures](Solution::central_pressures), with a last axis for some
    /// delays after the whole steps. Each is less than a step.
    pub fn pressures_after(&mut self, delays: &[f64]) -> Result<Vec<f64>> {
        let step = |&length: &f64| Step {
            length,
            ..self.step_to(self.time + length)
        };
        let steps = Vec::from_iter(delays.iter().map(step));
        self.engine().pressures_after(&steps)
    }

    fn step_to(&self, end: f64) -> Step {
        Step {
            start: self.time,
            length: self.split(end).1,
            end,
            whole: None,
        }
    }

    fn engine(&mut self) -> &mut dyn Engine {
        let engine = self.engine.as_deref_mut();
        engine.expect("the steps are taken one by one")
    }
}
