//! Tables of weights, step by step and mode by mode.

use active_flux::{Solver, SolverBuilder, State, Variable};
use active_flux_element::{Site, Unknown};
use active_flux_kernels::{Monomial, Table};
use active_flux_periodic::{Error, project};

use crate::{Trial, awkward_trials};

type Term = active_flux_element::Term<Monomial>;

/// The same values on a grid with a table.
fn with_table(state: &State, table: Table) -> State {
    let cells = Vec::from_iter(state.grid().cells().iter().map(|&count| 0..count));
    let mut copy = State::zeros(&state.grid().clone().with_table(table).unwrap()).unwrap();
    let values = state.stored_in(&cells).unwrap();
    copy.edit(|editor| editor.set_stored(&cells, &values))
        .unwrap();
    copy
}

fn as_table(state: &State) -> State {
    with_table(state, Table::active_flux(state.grid().dimension()))
}

fn builder(trial: &Trial, state: State) -> SolverBuilder {
    Solver::builder(state)
        .medium(trial.medium.clone())
        .time_step(trial.dt)
}

/// A 1D term, from (site, variable) to (site, variable).
fn term(target: (i32, usize), source: (i32, usize), coefficient: f64, power: i32) -> Term {
    let [target, source] =
        [target, source].map(|(x, variable)| Unknown::new(variable, Site([x, 0, 0])));
    Term {
        target,
        source,
        weight: (coefficient, [power, 0, 0]),
    }
}

fn trial_of(terms: impl IntoIterator<Item = Term>) -> Trial {
    let trial = Trial::new(&[5], &[1.0], 0.5);
    let state = with_table(&trial.state, Table::new(1, terms).unwrap());
    Trial { state, ..trial }
}

#[test]
fn it_agrees_with_the_generated_solver() {
    for trial in awkward_trials() {
        let state = trial.stepped(&as_table(&trial.state), 7.3);
        trial.assert_close(&state, &trial.stepped(&trial.state, 7.3), 1e-13);
    }
}

#[test]
fn a_resumed_run_has_the_same_bits() {
    for trial in awkward_trials() {
        let mut first = builder(&trial, as_table(&trial.state)).build().unwrap();
        first.state_at(2.5 * trial.dt).unwrap();
        let second = builder(&trial, as_table(first.state())).steps_taken(2);
        let mut second = second.build().unwrap();
        let end = 4.5 * trial.dt;
        let unbroken = trial.stepped(&as_table(&trial.state), 4.5);
        trial.assert_close(&second.state_at(end).unwrap(), &unbroken, 0.0);
        assert!(second.state_at(trial.dt).is_err());
    }
}

#[test]
fn a_staggered_scheme_may_reach_around_the_grid() {
    // p lives on the cells and moves by 13 of them. u lives on the faces and moves back by one.
    let trial = trial_of([term((0, 0), (26, 0), 1.0, 0), term((1, 1), (-1, 1), 1.0, 0)]);
    let (p, u) = (
        trial.state.averages(Variable::Pressure),
        trial.state.points(Variable::VelocityX),
    );
    let state = trial.stepped(&trial.state, 1.0);
    let close = |found: f64, expected: f64| assert!((found - expected).abs() < 1e-15);
    close(state.averages(Variable::Pressure)[1], p[4]);
    close(state.points(Variable::VelocityX)[4], u[2]);
    // The other lattices are interpolated.
    close(state.points(Variable::Pressure)[0], (p[2] + p[3]) / 2.0);
    close(state.averages(Variable::VelocityX)[2], (u[2] + u[4]) / 2.0);
    trial.assert_close(&trial.fourier(&trial.state, 11.0), &state, 1e-14);
}

#[test]
fn linear_growth_has_no_limit_but_can_be_run() {
    let trial = trial_of([
        term((0, 0), (0, 0), 1.0, 0),
        term((0, 0), (0, 1), 1.0, 1),
        term((0, 1), (0, 1), 1.0, 0),
    ]);
    let Trial { state, medium, dt } = &trial;
    assert!(matches!(
        project(state, medium, *dt),
        Err(Error::NoStationaryPart)
    ));
    let stepped = trial.stepped(state, 100.5);
    trial.assert_close(&trial.fourier(state, 100.5), &stepped, 1e-12);
}

#[test]
fn an_overflow_says_when() {
    let trial = trial_of([term((0, 0), (0, 0), 1e100, 0), term((0, 1), (0, 1), 1.0, 0)]);
    let mut solver = builder(&trial, trial.state.try_clone().unwrap())
        .build()
        .unwrap();
    assert!(matches!(
        solver.advance(9),
        Err(active_flux::Error::NotFinite { step: 4, .. })
    ));
}

#[test]
fn tables_that_are_no_scheme_are_refused() {
    let refusal = |extra: Term| Table::new(1, [term((0, 0), (0, 0), 1.0, 0), extra]).unwrap_err();
    assert!(refusal(term((0, 0), (2, 0), 1.0, 0)).contains("no new value for u"));
    assert!(refusal(term((2, 1), (0, 0), 1.0, 0)).contains("outside cell 0"));
    assert!(refusal(term((0, 1), (1, 1), 1.0, 0)).contains("lattice"));
    assert!(refusal(term((0, 1), (0, 1), f64::INFINITY, 0)).contains("too large"));
}
