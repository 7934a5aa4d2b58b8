//! What all commands have in common.

use active_flux_tests::{Outcome, Sandbox};

#[test]
fn every_command_has_an_example_in_its_help() {
    let sandbox = Sandbox::new();
    let help = sandbox.run(&["--help"]).success();
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<_> = listed
        .map_while(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.contains(&"completions"));
    for command in commands.into_iter().filter(|command| *command != "help") {
        let help = sandbox.run(&[command, "--help"]).success();
        assert!(help.contains("Example"), "{command} has no example");
    }
}

#[test]
fn a_closed_pipe_is_not_an_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Sandbox::new()
        .command(&["completions", "bash"])
        .stdout(writer)
        .output();
    assert_eq!(Outcome::from(output.unwrap()).exits(0).stderr, "");
}
