//! Follows pages of the manual from top to bottom, in a fresh folder, as a reader would.
//!
//! | fence | what happens |
//! | --- | --- |
//! | `sh` | each line that starts the binary is run |
//! | `toml` | it is saved under the name in the comment that it starts with |
//! | `python` | it is run after the page's earlier Python, if NumPy is installed |
//! | `text output` | each of its lines must be in the output of the block before it |

use std::fs;
use std::process::Command;

use active_flux_tests::{Outcome, Sandbox, binary, has_tool, repository};
use itertools::Itertools;

/// The ways in which the manual starts the binary.
const STARTS: [&str; 2] = ["active-flux ", "cargo run --release -- "];

/// These take most of a minute and have tests of their own, so only their arguments are checked.
const SLOW: [&str; 2] = ["paper", "verify"];

#[test]
fn the_readme() {
    follow("README.md");
}

#[test]
fn the_tutorial() {
    follow("docs/tutorial.md");
}

#[test]
fn the_page_on_low_mach_numbers() {
    follow("docs/low-mach.md");
}

#[test]
fn the_page_on_choosing_a_scheme() {
    follow("docs/choosing.md");
}

#[test]
fn the_page_on_schemes() {
    follow("docs/schemes.md");
}

#[test]
fn the_page_on_triangles() {
    follow("docs/triangles.md");
}

#[test]
fn the_page_on_the_euler_equations() {
    follow("docs/euler.md");
}

fn follow(page: &str) {
    let text = fs::read_to_string(repository().join(page)).unwrap();
    let sandbox = with_examples();
    let (mut commands, mut program) = (0, String::new());
    // There is none after a block that was skipped.
    let mut output = Some(String::new());
    for (fence, body) in blocks(&text) {
        match fence {
            "sh" => {
                let lines = body.replace("\\\n", "");
                let outputs = lines
                    .lines()
                    .filter_map(|line| start(&sandbox, line))
                    .collect_vec();
                commands += outputs.len();
                output = Some(outputs.concat());
            }
            "toml" => sandbox.write(file_name(body), body),
            "python" => {
                program += body;
                output = python(&sandbox, page, &program);
            }
            "text output" => output.iter().for_each(|output| assert_shows(output, body)),
            _ => {}
        }
    }
    assert!(commands > 0, "{page} shows no command");
}

/// A folder with the case files of a checkout, which a page may name by their paths.
fn with_examples() -> Sandbox {
    let sandbox = Sandbox::new();
    for folder in ["examples", "examples/schemes"] {
        for entry in fs::read_dir(repository().join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension() == Some("toml".as_ref()) {
                let name = format!("{folder}/{}", path.file_name().unwrap().display());
                sandbox.write(&name, fs::read(path).unwrap());
            }
        }
    }
    sandbox
}

/// The words after each opening fence, and the text up to the closing one.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.map(|block| {
        block
            .split_once('\n')
            .expect("a fence on a line of its own")
    })
}

/// The output of a line, if it is one that starts the binary.
fn start(sandbox: &Sandbox, line: &str) -> Option<String> {
    let arguments = STARTS
        .iter()
        .find_map(|start| line.trim().strip_prefix(start))?;
    println!("$ {line}");
    let mut words = arguments.split_whitespace();
    let arguments = match words.next() {
        Some(command) if SLOW.contains(&command) => {
            let given = words.take_while(|word| !word.starts_with(['#', '>', '|']));
            format!("{command} {} --help", given.format(" "))
        }
        _ => arguments.to_owned(),
    };
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("\"$0\" {arguments}")])
        .arg(binary());
    Some(output_of(sandbox, &mut shell))
}

fn python(sandbox: &Sandbox, page: &str, program: &str) -> Option<String> {
    has_tool(
        &format!("Python in {page}"),
        "python3 -c __import__('numpy')",
    )
    .then(|| output_of(sandbox, Command::new("python3").args(["-c", program])))
}

fn output_of(sandbox: &Sandbox, command: &mut Command) -> String {
    let outcome = Outcome::from(command.current_dir(sandbox.path("")).output().unwrap()).exits(0);
    assert!(
        !outcome.stderr.to_lowercase().contains("warning:"),
        "{}",
        outcome.stderr
    );
    outcome.stdout
}

fn file_name(block: &str) -> &str {
    let comment = block
        .lines()
        .next()
        .and_then(|line| line.strip_prefix("# "));
    let name = comment.filter(|name| name.ends_with(".toml"));
    name.unwrap_or_else(|| panic!("this block does not start with `# NAME.toml`:\n{block}"))
}

fn assert_shows(output: &str, shown: &str) {
    let squeezed = |text: &str| text.split_whitespace().join(" ");
    for line in shown.lines() {
        assert!(
            squeezed(output).contains(&squeezed(line)),
            "`{line}` is not in:\n{output}"
        );
    }
}
