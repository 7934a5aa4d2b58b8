//! The formulas of a case, compiled in the scope of its `define` table.

use active_flux_formula::text::{Entry, Function, Result, Value};
use active_flux_formula::{Formula, Scope};

use crate::domain::Domain;
use crate::equation::Variable;
use crate::field::{Field, Fields, INPUTS, Program, SURVEYED, TIME};

/// Makes the first call of each of a caller's functions.
pub(super) fn survey(program: &Program, domain: &Domain, time: f64) {
    // Roots of primes share no period, so these points fill the domain evenly.
    let scattered = |axis: usize, count: usize| {
        let stride = [2.0_f64, 3.0, 5.0][axis].sqrt();
        (0..SURVEYED).map(move |n| ((n as f64 * stride).fract() * count as f64) as usize)
    };
    let along = |axis: usize| match domain {
        Domain::Mesh(it) => scattered(0, it.mesh.count())
            .map(|triangle| it.mesh.triangle(triangle).centroid()[axis])
            .collect(),
        Domain::Grid(it) | Domain::CutGrid(it) => {
            scattered(axis, 2 * it.geometry.cells()[axis] + 1)
                .map(|point| it.geometry.coordinate(axis, point))
                .collect()
        }
    };
    for (_, Function(function)) in &program.functions {
        function((0..domain.dimension()).map(along).collect(), time);
    }
}

pub(super) struct Formulas {
    scope: Scope,
    dimension: usize,
}

/// What a formula may depend on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Inputs {
    Space,
    Time,
    Both,
}

impl Formulas {
    /// The `constants` are known by name, unless a definition takes the name.
    pub fn new(define: &Entry, constants: &[(&str, f64)], dimension: usize) -> Result<Self> {
        let members = define.members()?;
        let mut scope = Scope::new(&INPUTS);
        for (name, value) in constants {
            if members.iter().all(|(other, _)| other != name) {
                scope.name_constant(name, *value);
            }
        }
        let mut trees = Vec::new();
        for (name, entry) in members {
            trees.push((name.as_str(), entry.formula()?));
        }
        let defined = scope.define(&trees);
        defined.map_err(|(index, error)| members[index].1.formula_error(error))?;
        Ok(Self { scope, dimension })
    }

    pub fn field(&mut self, entry: &Entry, inputs: Inputs) -> Result<Field> {
        Ok(Field {
            program: self.program(&[entry], inputs)?,
            entry: entry.clone(),
        })
    }

    /// The formulas that a table gives for the variables.
    pub fn fields(&mut self, table: &Entry, variables: &[Variable]) -> Result<Fields> {
        let given = |&variable: &Variable| Some((variable, table.get(variable.name)?.clone()));
        let entries: Vec<_> = variables.iter().filter_map(given).collect();
        let formulas = Vec::from_iter(entries.iter().map(|(_, entry)| entry));
        let program = self.program(&formulas, Inputs::Both)?;
        Ok(Fields { program, entries })
    }

    fn program(&mut self, entries: &[&Entry], inputs: Inputs) -> Result<Program> {
        let (mut formulas, mut functions) = (Vec::new(), Vec::new());
        for (index, &entry) in entries.iter().enumerate() {
            let mut entry = entry.clone();
            if let Value::Function(function) = &entry.value
                && inputs != Inputs::Time
            {
                functions.push((index, function.clone()));
                entry.value = Value::Text("0".into());
            }
            formulas.push(self.compile(&entry, inputs)?);
        }
        Ok(Program {
            formulas: self.scope.program(&formulas),
            functions,
            dimension: self.dimension,
        })
    }

    fn compile(&mut self, entry: &Entry, inputs: Inputs) -> Result<Formula> {
        let formula = self.scope.add(&entry.formula()?);
        let formula = formula.map_err(|error| entry.formula_error(error))?;
        let program = self.scope.program(&[formula]);
        for input in (0..INPUTS.len()).filter(|&input| program.uses(input)) {
            let name = INPUTS[input];
            let dependence = entry.error(format!("cannot depend on {name}"));
            if input == TIME && inputs == Inputs::Space {
                return Err(dependence.help("put the dependence on time in `signal`"));
            } else if input != TIME && inputs == Inputs::Time {
                return Err(dependence.help("put the dependence on space in `shape`"));
            } else if input != TIME && input >= self.dimension {
                let cause = format!("uses {name}, but the grid is {}D", self.dimension);
                let help = "the length of grid.cells gives the dimension";
                return Err(entry.error(cause).help(help));
            }
        }
        Ok(formula)
    }
}
