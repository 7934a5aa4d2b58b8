//! Each exported kernel is built and run, and its step is compared with the solver's.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;

use active_flux::{Grid, Medium, Solver, State, Values};
use active_flux_scheme::Site;
use active_flux_tests::{Outcome, Sandbox, has_tool};
use itertools::Itertools;

/// How to use one language. In a driver, `CELLS` and `NU` stand for lists and `COUNT` for the number of values.
struct Language {
    format: &'static str,
    kernel_file: &'static str,
    driver_file: &'static str,
    /// A program that takes a step from the numbers in the file `q`, and prints the new ones.
    driver: &'static str,
    /// The Courant numbers as an argument in the driver, which a kernel for fixed numbers lacks.
    courant_argument: &'static str,
    /// A command that succeeds if the tools are installed.
    probe: &'static str,
    commands: &'static [&'static str],
    first_axis_is_fastest: bool,
}

#[test]
fn c() {
    check(&Language {
        format: "c",
        kernel_file: "kernel.c",
        driver_file: "main.c",
        driver: r#"
            #include <stdio.h>
            #include "kernel.c"
            static double q[COUNT], q_new[COUNT];
            int main(void) {
                FILE *file = fopen("q", "r");
                for (int i = 0; i < COUNT; i++) if (fscanf(file, "%lf", q + i) != 1) return 1;
                active_flux_step((int[]){CELLS}, (double[]){NU}, q, q_new);
                for (int i = 0; i < COUNT; i++) printf("%.17g\n", q_new[i]);
            }"#,
        courant_argument: "(double[]){NU}, ",
        probe: "gcc --version",
        commands: &[
            "gcc -std=c99 -pedantic -Wall -Wextra -Werror main.c -o main",
            "./main",
        ],
        first_axis_is_fastest: false,
    });
}

#[test]
fn fortran() {
    check(&Language {
        format: "fortran",
        kernel_file: "kernel.f90",
        driver_file: "main.f90",
        driver: "
            use active_flux_kernel
            double precision :: q(COUNT), q_new(COUNT)
            open (10, file='q')
            read (10, *) q
            call active_flux_step([CELLS], dble([NU]), q, q_new)
            print '(es26.17e3)', q_new
            end",
        courant_argument: "dble([NU]), ",
        probe: "gfortran --version",
        commands: &[
            "gfortran -std=f2008 -Wall -Werror -fcheck=bounds kernel.f90 main.f90 -o main",
            "./main",
        ],
        first_axis_is_fastest: true,
    });
}

#[test]
fn python() {
    check(&Language {
        format: "python",
        kernel_file: "kernel.py",
        driver_file: "main.py",
        driver: "import numpy, kernel\n\
                 print(*kernel.step(numpy.loadtxt('q').reshape(-1, CELLS), [NU]).flat)",
        courant_argument: ", [NU]",
        probe: "python3 -c __import__('numpy')",
        commands: &["python3 main.py"],
        first_axis_is_fastest: false,
    });
}

#[test]
fn rust() {
    check(&Language {
        format: "rust",
        kernel_file: "kernel.rs",
        driver_file: "main.rs",
        driver: r#"
            mod kernel;
            fn main() {
                let text = std::fs::read_to_string("q").unwrap();
                let q: Vec<f64> = text.lines().map(|line| line.parse().unwrap()).collect();
                let mut q_new = vec![f64::NAN; COUNT];
                kernel::step([CELLS], [NU], &q, &mut q_new);
                q_new.iter().for_each(|value| println!("{value}"));
            }"#,
        courant_argument: "[NU], ",
        probe: "rustc --version",
        commands: &["rustc --edition=2021 -Dwarnings main.rs -o main", "./main"],
        first_axis_is_fastest: false,
    });
}

/// Single precision holds these exactly, so that Fortran's plain literals do.
const COURANT: [f64; 3] = [0.375, 0.25, 0.3125];

fn check(language: &Language) {
    if !has_tool(&format!("the {} kernel", language.format), language.probe) {
        return;
    }
    let sandbox = Sandbox::new();

    // Some axes are shorter than the stencil, which then wraps around more than once.
    for (cells, fixed) in [
        (&[7][..], false),
        (&[5, 6], false),
        (&[1, 7], true),
        (&[2, 3, 4], false),
    ] {
        let nu = COURANT[..cells.len()].iter().join(",");
        let dimension = cells.len().to_string();
        let export = [
            "export",
            "kernel",
            "--format",
            language.format,
            "--dim",
            &dimension,
            "--courant",
            &nu,
        ];
        sandbox.write(
            language.kernel_file,
            sandbox.run(&export[..if fixed { 8 } else { 6 }]).success(),
        );

        let [old, expected] =
            solver_step(cells).map(|state| flatten(&state, language.first_axis_is_fastest));
        sandbox.write("q", old.iter().join("\n") + "\n");
        let driver = language.driver.replace(
            language.courant_argument,
            if fixed { "" } else { language.courant_argument },
        );
        let driver = driver
            .replace("CELLS", &cells.iter().join(","))
            .replace("NU", &nu);
        sandbox.write(
            language.driver_file,
            driver.replace("COUNT", &old.len().to_string()) + "\n",
        );

        let outputs = language
            .commands
            .iter()
            .map(|line| shell(&sandbox, line).success())
            .collect_vec();
        let new = outputs[outputs.len() - 1]
            .split_whitespace()
            .map(|word| word.parse::<f64>().unwrap());
        for (new, expected) in new.zip_eq(expected) {
            assert!(
                (new - expected).abs() < 1e-13,
                "{cells:?}: {new} for {expected}"
            );
        }
    }
}

fn shell(sandbox: &Sandbox, line: &str) -> Outcome {
    let mut words = line.split(' ');
    let program = words.next().expect("a program");
    let program = program
        .strip_prefix("./")
        .map_or(program.into(), |name| sandbox.path(name));
    let mut command = Command::new(program);
    // Python would take a kernel that was rewritten within a second for the one in its cache.
    command
        .args(words)
        .current_dir(sandbox.path(""))
        .env("PYTHONDONTWRITEBYTECODE", "1");
    command.output().expect("the program starts").into()
}

/// Random data, before and after one step of the solver.
fn solver_step(cells: &[usize]) -> [State; 2] {
    let upper = cells
        .iter()
        .zip(COURANT)
        .map(|(&n, nu)| n as f64 / nu)
        .collect_vec();
    let grid = Grid::new(cells, vec![0.0; cells.len()], upper).unwrap();
    let noise = |position: [f64; 3]| {
        let mut hasher = DefaultHasher::new();
        position.map(f64::to_bits).hash(&mut hasher);
        let mut random = fastrand::Rng::with_seed(hasher.finish());
        Values::new(random.f64(), [(); 3].map(|()| random.f64()))
    };
    let old = State::sample(&grid, noise).unwrap();
    let builder = Solver::builder(old.try_clone().unwrap());
    let mut solver = builder
        .medium(Medium::default())
        .time_step(1.0)
        .build()
        .unwrap();
    solver.advance(1).unwrap();
    [old, solver.state().try_clone().unwrap()]
}

/// The values in the order that a kernel's header describes.
fn flatten(state: &State, first_axis_is_fastest: bool) -> Vec<f64> {
    let cells = state.grid().cells().to_vec();
    let mut indices = cells
        .iter()
        .map(|&n| 0..n)
        .multi_cartesian_product()
        .collect_vec();
    if first_axis_is_fastest {
        indices.sort_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
    }
    let mut values = Vec::new();
    for (site, &variable) in
        itertools::iproduct!(Site::lattices(cells.len()), state.grid().variables())
    {
        let (averages, points) = (state.averages(variable), state.points(variable));
        values.extend(indices.iter().map(|cell| {
            let axes = 0..cells.len();
            match site {
                Site::CENTRE => averages[axes.fold(0, |at, a| at * cells[a] + cell[a])],
                _ => {
                    points[axes.fold(0, |at, a| {
                        at * (2 * cells[a] + 1) + 2 * cell[a] + 1 + site.0[a] as usize
                    })]
                }
            }
        }));
    }
    values
}
