//! In what two cases differ, by their meaning and not by their spelling.
//!
//! A checkpoint holds the record of its case: text for each key that decides the result. Any
//! earlier version may have written it, so the reader never changes how it records a key.

use std::collections::{BTreeMap, BTreeSet};

use active_flux::Medium;
use active_flux_euler::MAX_CFL;
use active_flux_formula::{Formula, Scope, parse};
use itertools::Itertools;

use crate::case::{Case, Record};
use crate::field::INPUTS;

/// What a key stands for in a record that lacks it. A new key needs a row here, with the value that
/// does what earlier versions did.
const DEFAULTS: &[(&str, &str)] = &[
    ("initial.p", "0"),
    ("initial.u", "0"),
    ("initial.v", "0"),
    ("initial.w", "0"),
    ("initial.project", "false"),
    ("medium.mach", "1.0"),
    ("medium.sound_speed", "1.0"),
    ("source.variable", "p"),
    ("time.method", "step"),
];

/// The keys outside `define` whose values are formulas.
const FORMULAS: [&str; 7] = [
    "initial.rho",
    "initial.p",
    "initial.u",
    "initial.v",
    "initial.w",
    "source.shape",
    "source.signal",
];

const OPERATORS: [&str; 3] = ["and", "or", "not"];

impl Case {
    /// Takes over what an earlier record has where it leaves a key out whose default is not the same in
    /// every version: the thickness of the absorbing layers, and the CFL number of a gas.
    pub fn keep_defaults_of(&mut self, earlier: &Record) {
        if self.time.dt.is_none()
            && !self.time.is_cfl_given
            && let Some(text) = earlier.get("time.cfl")
            && let Some(cfl) = text
                .parse()
                .ok()
                .filter(|it| (f64::MIN_POSITIVE..=MAX_CFL).contains(it))
        {
            self.time.cfl = cfl;
            self.record.insert("time.cfl".into(), text.clone());
        }
        const KEY: &str = "boundary.absorbing_cells";
        let layers = &mut self.problem.method.absorbing_cells;
        if let (None, Some(now)) = (*layers, self.record.get_mut(KEY))
            && let Some(cells) = earlier.get(KEY).and_then(|it| it.parse::<usize>().ok())
        {
            (*layers, *now) = (Some(cells), cells.to_string());
        }
    }

    /// The keys in which it differs from an earlier record, if the difference can change a result.
    pub fn changed_keys<'a>(&'a self, earlier: &'a Record) -> Vec<&'a str> {
        let now = &self.record;
        if earlier == now {
            return Vec::new();
        }
        let keys: BTreeSet<_> = earlier.keys().chain(now.keys()).map(|key| &**key).collect();
        let mut scope = Scope::new(&INPUTS);
        let [before, after] = [earlier, now].map(|record| compile(record, &keys, &mut scope));
        // A formula that does not compile is known only by its text, and may use any definition.
        let is_compiled = before.is_some() && after.is_some();
        let speed = self.problem.equation.medium().map(Medium::wave_speed);
        let is_same = |key: &str| match (key, &before, &after) {
            ("time.cfl" | "time.steps", ..) => has_same_step(earlier, self),
            // With no density the impedance is 1, and with a density of 1 it is the wave speed.
            ("medium.density", ..) if speed == Some(1.0) => {
                number(earlier, key) == number(now, key)
            }
            (_, Some(before), Some(after)) if is_formula(key) => before.get(key) == after.get(key),
            _ => value(earlier, key).map(unsigned_zeros) == value(now, key).map(unsigned_zeros),
        };
        let mut changed = Vec::from_iter(keys.iter().copied().filter(|key| !is_same(key)));
        if is_compiled && changed.iter().all(|key| defined_name(key).is_some()) {
            return Vec::new();
        }
        // A formula that reads as before has changed through another key, which is the one to name.
        let is_rewritten = |key: &&str| earlier.get(*key) != now.get(*key);
        if changed.iter().any(is_rewritten) {
            changed.retain(is_rewritten);
        }
        changed
    }
}

/// `time.cfl` and `time.steps` both give the length of a step, each with its own round-off.
fn has_same_step(earlier: &Record, case: &Case) -> bool {
    let by_cfl = || {
        let cfl = earlier.get("time.cfl")?.parse().ok()?;
        Some(case.problem.time_step(cfl).unwrap_or(cfl))
    };
    let by_steps = || {
        let steps = earlier.get("time.steps")?;
        steps.strip_prefix("steps of ")?.parse().ok()
    };
    // Steps that follow the solution have only their CFL number.
    let now = case.time.dt.unwrap_or(case.time.cfl);
    let before = by_cfl().or_else(by_steps);
    before.is_some_and(|before| (before - now).abs() <= 4.0 * f64::EPSILON * before)
}

/// The formulas of a record. Within one scope, those that compute the same thing are equal.
fn compile<'a>(
    record: &Record,
    keys: &BTreeSet<&'a str>,
    scope: &mut Scope,
) -> Option<BTreeMap<&'a str, Formula>> {
    let names = record.keys().filter_map(|key| defined_name(key));
    let names = names.collect_vec();
    let has_operator = |word: &&str| OPERATORS.iter().any(|operator| word.contains(operator));
    let words = names.iter().copied().chain(["floor"]).chain(OPERATORS);
    let words = words.filter(has_operator).collect_vec();
    let tree = |text: &str| parse(&respaced(text, &words)).ok();
    let definition = |name| Some((name, tree(&record[&format!("define.{name}")])?));
    let definitions: Option<Vec<_>> = names.iter().copied().map(definition).collect();

    for name in keys.iter().filter_map(|key| defined_name(key)) {
        scope.forget(name);
    }
    for name in ["sound_speed", "mach", "density", "gamma"] {
        if !names.contains(&name) {
            scope.name_constant(name, number(record, &format!("medium.{name}"))?);
        }
    }
    scope.define(&definitions?).ok()?;
    keys.iter()
        .filter(|key| is_formula(key))
        .filter_map(|&key| Some((key, value(record, key)?)))
        .map(|(key, text)| Some((key, scope.add(&tree(text)?).ok()?)))
        .collect()
}

/// A record holds formulas without their spaces, and the [`OPERATORS`] need them back. The `words`
/// are those operators, and the names that contain one.
fn respaced(mut text: &str, words: &[&str]) -> String {
    let mut spaced = String::new();
    while !text.is_empty() {
        let found = words.iter().filter(|word| text.starts_with(**word));
        let length = found.map(|word| word.len()).max();
        let (word, rest) = text.split_at(length.unwrap_or(text.ceil_char_boundary(1)));
        let space = if OPERATORS.contains(&word) { " " } else { "" };
        spaced.extend([space, word, space]);
        text = rest;
    }
    spaced
}

fn value<'a>(record: &'a Record, key: &str) -> Option<&'a str> {
    let default = || DEFAULTS.iter().find(|(other, _)| *other == unnumbered(key));
    let recorded = record.get(key).map(String::as_str);
    recorded.or_else(|| Some(default()?.1))
}

/// A constant of the medium, as formulas see it.
fn number(record: &Record, key: &str) -> Option<f64> {
    record.get(key).map_or(Some(1.0), |text| text.parse().ok())
}

fn unsigned_zeros(list: &str) -> String {
    list.replace("[-0.0,", "[0.0,")
        .replace("[-0.0]", "[0.0]")
        .replace(" -0.0,", " 0.0,")
        .replace(" -0.0]", " 0.0]")
}

fn is_formula(key: &str) -> bool {
    defined_name(key).is_some() || FORMULAS.contains(&&*unnumbered(key))
}

fn defined_name(key: &str) -> Option<&str> {
    key.strip_prefix("define.")
}

/// `source.at` for `source[3].at`.
fn unnumbered(key: &str) -> String {
    key.split(['[', ']']).step_by(2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A 2D case with settings, which semicolons separate.
    fn case(settings: &str) -> Case {
        let base = "grid={cells=[8,8],lower=[0,0],upper=[1,1]};medium={};time={end=1};define={};\
            initial={p='x'};exact={};output={};source=[{at=[0,0],signal='t'}]";
        let settings = base.split(';').chain(settings.split_terminator(';'));
        Case::example("vortex", &settings.collect_vec()).unwrap()
    }

    fn changes(before: &str, after: &str) -> String {
        case(after).changed_keys(&case(before).record).join(" ")
    }

    #[test]
    fn another_spelling_is_no_change() {
        for (a, b) in [
            ("", "initial.u=0;initial.v='0.0';initial.project=false"),
            ("", "medium={sound_speed=1,mach=1.0,density=1}"),
            ("", "boundary={x='Periodic',absorbing_cells=7}"),
            ("", "time.cfl=0.45;time.method=step;source.0.variable=p"),
            ("", "grid.lower=[-0.0,-0.0];source.0.at=[0.0,-0.0]"),
            ("", "define.unused=3;exact.p=unused"),
            ("time.cfl=0.4", "time.steps=20"),
            ("time={end=0.1,steps=2}", "time={end=0.3,steps=6}"),
            ("initial.p=1", "initial.p='1'"),
            ("initial.p=2*x^2+.5", "initial.p=(2.0 * x ** 2) + 1/2"),
            ("initial.p=exp(-x)", "define.a=-x;initial.p=exp(a)"),
            ("define.a=x;initial.p=a", "define.b=x;initial.p=b"),
            ("initial.p=x>0 and not y>1", "initial.p=x>0. and not(y>1.)"),
            (
                "define.norm=x;initial.p=norm or floor(y) or 1<x",
                "define.norm=x;initial.p=norm or floor(y) or 1.0<x",
            ),
        ] {
            assert_eq!([changes(a, b), changes(b, a)], ["", ""], "{a} and {b}");
        }
    }

    #[test]
    fn a_change_of_meaning_is_named() {
        for (a, b, keys) in [
            ("", "initial.u=1e-300", "initial.u"),
            ("", "source.0.variable=u", "source[0].variable"),
            ("", "source.0.signal=t+1", "source[0].signal"),
            (
                "",
                "source.1={at=[0,0],signal=0}",
                "source[1].at source[1].signal",
            ),
            ("", "time.cfl=0.45000000001", "time.cfl"),
            ("", "time.steps=20", "time.cfl time.steps"),
            ("", "medium.density=2", "medium.density"),
            (
                "medium.mach=2",
                "medium={mach=2,density=1}",
                "medium.density",
            ),
            ("initial.p=x-(y-1)", "initial.p=x-y-1", "initial.p"),
            ("initial.p=x and y", "initial.p=x or y", "initial.p"),
            (
                "initial.p=mach",
                "initial.p=mach;define.mach=2",
                "define.mach",
            ),
            (
                "define={a='x',b='a>0 and y>0'};initial.p=b",
                "define={a='y',b='a>0 and y>0'};initial.p=b",
                "define.a",
            ),
        ] {
            assert_eq!([changes(a, b), changes(b, a)], [keys, keys], "{a} and {b}");
        }
    }

    #[test]
    fn a_record_from_before_a_key_was_added_stands_for_its_default() {
        for (key, other) in [
            ("medium.mach", "medium.mach=2"),
            ("initial.project", "initial.project=true"),
            ("source[0].variable", "source.0.variable=v"),
        ] {
            let mut earlier = case("").record;
            earlier.remove(key).unwrap();
            assert!(case("").changed_keys(&earlier).is_empty());
            assert_eq!(case(other).changed_keys(&earlier), [key]);
        }
    }

    #[test]
    fn what_this_version_cannot_read_is_a_change() {
        for key in ["limiter", "initial.p", "define.a", "time.cfl"] {
            let mut earlier = case("").record;
            earlier.insert(key.into(), "?".into());
            assert_eq!(case("").changed_keys(&earlier), [key]);
        }
    }
}
