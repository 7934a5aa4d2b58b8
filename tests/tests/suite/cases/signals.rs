//! Signal files, from the case's keys to the result.

use std::fs::File;
use std::io::Write;
use std::process::{Command, Stdio};

use active_flux_tests::{Outcome, Sandbox, has_tool};
use itertools::Itertools;

use super::{arguments, distance, everything, result, rows, run, with_case};

const CASE: &str = r#"
grid = { cells = [80], lower = [-1], upper = [1] }
time = { end = 1 }
source = [{ at = [0], signal_file = "signal" }]
"#;

/// Every format holds these values exactly. They are a quarter apart in time.
const VALUES: [f64; 5] = [0.0, 0.75, -1.0, 0.125, 0.0];

fn table(rows: impl IntoIterator<Item = (f64, f64)>) -> String {
    let row = |(time, value)| format!("{time:?},{value:?}\n");
    rows.into_iter().map(row).collect()
}

fn plain_table() -> String {
    table((0..).map(|row| f64::from(row) / 4.0).zip(VALUES))
}

/// Asserts that the file `signal` with these settings acts as the `plain` table.
#[track_caller]
fn assert_reads_as(sandbox: &Sandbox, settings: &[&str], plain: &str) {
    sandbox.write("plain.csv", plain);
    let expected = result(sandbox, &["source.0.signal_file=plain.csv"]);
    assert_eq!(distance(&result(sandbox, settings), &expected), 0.0);
}

fn chunk(id: &[u8], body: &[u8]) -> Vec<u8> {
    let size = (body.len() as u32).to_le_bytes();
    [id, &size, body, &[0][..body.len() % 2]].concat()
}

/// A WAV file at 4 Hz with a silent channel, and then one with `VALUES`.
fn wav(tag: u16, encode: fn(f64) -> Vec<u8>) -> Vec<u8> {
    let data = VALUES
        .map(|value| [encode(0.0), encode(value)].concat())
        .concat();
    let width = encode(0.0).len() as u16;
    let format = [tag, 2, 4, 0, 8 * width, 0, 2 * width, 8 * width].map(u16::to_le_bytes);
    let chunks = [
        chunk(b"fmt ", format.as_flattened()),
        chunk(b"LIST", b"odd"),
        chunk(b"data", &data),
    ];
    chunk(b"RIFF", &[&b"WAVE"[..], &chunks.concat()].concat())
}

fn wav_of_doubles() -> Vec<u8> {
    wav(3, |value| value.to_le_bytes().into())
}

#[test]
fn a_signal_file_acts_as_the_formula_that_it_samples() {
    let sandbox = with_case(&everything(1));
    let expected = result(&sandbox, &["source.0.signal=if(t < 0.25, 2*t, 0.75 - t)"]);
    sandbox.write(
        "signal.csv",
        "Messung 3\r\nZeit;Wert\r\n0;0\r\n;\r\n0,25;0,5\r\n0,41;0,34\r\n",
    );
    assert!(
        distance(
            &result(&sandbox, &["source.0.signal_file=signal.csv"]),
            &expected
        ) < 1e-14
    );
}

#[test]
fn wav_files_of_every_kind_give_their_samples() {
    let sandbox = with_case(CASE);
    for file in [
        wav(1, |value| vec![(128.0 + 128.0 * value) as u8]),
        wav(1, |value| ((32768.0 * value) as i16).to_le_bytes().into()),
        wav(1, |value| {
            ((8388608.0 * value) as i32).to_le_bytes()[..3].into()
        }),
        wav(1, |value| {
            ((-(i64::MIN as f64) * value) as i64).to_le_bytes().into()
        }),
        wav(3, |value| (value as f32).to_le_bytes().into()),
        wav_of_doubles(),
    ] {
        sandbox.write("signal", file);
        assert_reads_as(&sandbox, &["source.0.columns=[1,3]"], &plain_table());
    }
    let settings = [
        "source.0.columns=[time,channel 2]",
        "source.0.time_scale=0.5",
    ];
    let faster = table((0..).map(|row| f64::from(row) / 8.0).zip(VALUES));
    assert_reads_as(&sandbox, &settings, &faster);
    let warnings = run(&sandbox, "out", &[]).exits(0).stderr;
    assert!(warnings.contains("`columns = [1, 2]`"), "{warnings}");
}

#[test]
fn an_rf64_file_ends_where_its_long_size_says() {
    let sandbox = with_case(CASE);
    let mut plain = wav_of_doubles();
    let size = 16 * VALUES.len();
    let start = plain.len() - size;
    plain[start - 4..start].fill(0xff);
    let sizes = [0, size as u64, VALUES.len() as u64].map(u64::to_le_bytes);
    let sizes = chunk(b"ds64", &[sizes.as_flattened(), &[0; 4]].concat());
    for (kind, last) in [
        (b"RF64", vec![]),
        (b"RF64", chunk(b"LIST", &[63; 40])),
        (b"BW64", chunk(b"axml", &[63; 40])),
    ] {
        sandbox.write(
            "signal",
            [
                &kind[..],
                b"\xff\xff\xff\xffWAVE",
                &sizes,
                &plain[12..],
                &last,
            ]
            .concat(),
        );
        assert_reads_as(&sandbox, &["source.0.columns=[1,3]"], &plain_table());
        let outcome = run(&sandbox, "out", &["--force", "source.0.columns=[1,3]"]);
        assert!(!outcome.exits(0).stderr.contains("shorter"));
    }
}

#[test]
fn samples_of_24_bits_are_found_at_either_end_of_a_slot_of_32() {
    let sandbox = with_case(CASE);
    for mut file in [
        wav(1, |value| ((8388608.0 * value) as i32).to_le_bytes().into()),
        wav(1, |value| {
            ((8388608.0 * value) as i32 & 0xff_ffff)
                .to_le_bytes()
                .into()
        }),
        wav(1, |value| {
            ((2147483648.0 * value) as i32).to_le_bytes().into()
        }),
    ] {
        // The bits of a sample, as the header gives them.
        file[34] = 24;
        sandbox.write("signal", file);
        assert_reads_as(&sandbox, &["source.0.columns=[1,3]"], &plain_table());
    }
}

#[test]
fn a_damaged_wav_file_is_refused_or_reported() {
    let sandbox = with_case(CASE);
    let whole = wav_of_doubles();
    let patched = |at: usize, byte| {
        let mut file = whole.clone();
        file[at] = byte;
        file
    };
    for (file, status, cause) in [
        (
            whole[..whole.len() - 20].to_vec(),
            0,
            "ends after 3 samples",
        ),
        (whole[..30].to_vec(), 2, "cut short"),
        (whole[..50].to_vec(), 2, "cut short"),
        (patched(20, 7), 2, "compressed"),
        (patched(22, 0), 2, "damaged"),
        (patched(24, 0), 2, "damaged"),
        (
            wav(3, |value| (1.0 / value).to_le_bytes().into()),
            2,
            "not finite",
        ),
    ] {
        sandbox.write("signal", file);
        let message = run(&sandbox, "out", &["--force"]).exits(status).stderr;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn what_sox_writes_is_read() {
    if !has_tool("the files of SoX", "sox --version") {
        return;
    }
    let sandbox = with_case(CASE);
    sandbox.write(
        "in.wav",
        wav(1, |value| ((32768.0 * value) as i16).to_le_bytes().into()),
    );
    for format in [
        "dat",
        "wav -B",
        "wav -B -b 24",
        "wav -b 24",
        "wav -b 32",
        "wavpcm -b 24",
        "wav -e float -b 32",
        "wav -e float -b 64",
    ] {
        let mut sox = Command::new("sox");
        sox.args(["in.wav", "-t"])
            .args(format.split(' '))
            .arg("signal");
        Outcome::from(sox.current_dir(sandbox.path("")).output().unwrap()).success();
        assert_reads_as(
            &sandbox,
            &["source.0.columns=[time,channel 2]"],
            &plain_table(),
        );
    }
}

#[test]
fn what_a_receiver_records_can_drive_a_source() {
    let sandbox = with_case(CASE);
    sandbox.write("signal", plain_table());
    let receivers = [
        "receiver.0={name='a',at=[0.1]}",
        "receiver.1={name='b, 2',at=[0.3]}",
    ];
    run(&sandbox, "out", &receivers).success();
    sandbox.write("signal", sandbox.read("out/receivers.csv"));
    let column = |column: usize| {
        table(
            rows(&sandbox, "out")
                .iter()
                .map(|row| (row[0], row[column])),
        )
    };
    assert_reads_as(&sandbox, &[], &column(1));
    assert_reads_as(
        &sandbox,
        &["source.0.columns=['time','b, 2.u']"],
        &column(4),
    );
}

/// A pipe is empty when it is read again.
#[cfg(unix)]
#[test]
fn sources_that_share_a_file_read_it_once() {
    let sandbox = with_case(CASE);
    let text = "t (ms),a,b\n0,0,0\n500,1,-3\n1000,0,0\n";
    let sources = |file: &str| {
        let source = |(index, column)| {
            format!("source.{index}={{at=[0.{index}],signal_file='{file}',columns=[1,{column}]}}")
        };
        [2, 3, 2].into_iter().enumerate().map(source).collect_vec()
    };
    let piped = sources("/dev/stdin");
    let piped = piped.iter().map(String::as_str).collect_vec();
    let mut command = sandbox.command(&arguments("case.toml", "out", &piped));
    let command = command
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::piped());
    let mut process = command.spawn().unwrap();
    process
        .stdin
        .take()
        .unwrap()
        .write_all(text.as_bytes())
        .unwrap();
    let warnings = Outcome::from(process.wait_with_output().unwrap())
        .exits(0)
        .stderr;
    assert_eq!(warnings.matches("time_scale").count(), 1, "{warnings}");

    sandbox.write("a", "0,0\n0.5,1\n1,0");
    sandbox.write("b", "0,0\n0.5,-3\n1,0");
    let apart = [
        "source.0={at=[0.0],signal_file='a'}",
        "source.1={at=[0.1],signal_file='b'}",
        "source.2={at=[0.2],signal_file='a'}",
    ];
    let shared = super::arrays(&sandbox, "out/final.npz");
    assert_eq!(distance(&result(&sandbox, &apart), &shared), 0.0);
}

#[test]
fn a_resume_heeds_the_samples_and_not_how_they_are_written() {
    let sandbox = with_case(CASE);
    sandbox.write("signal", "0,0\n0.5,1\n1,0");
    let resume = |extra| {
        run(
            &sandbox,
            "out",
            &[
                "--resume",
                "time.end=2",
                "output.checkpoint_steps=50",
                extra,
            ],
        )
    };
    run(&sandbox, "out", &["output.checkpoint_steps=50"]).success();
    assert!(
        resume("source.0.time_scale=2")
            .refusal()
            .contains("signal_file")
    );
    sandbox.write("signal", "p,t (ms)\n0,0\n1,500\n0,1000");
    resume("source.0.columns=[2,1]").success();
}

#[test]
fn faulty_keys_are_named() {
    let sandbox = with_case(CASE);
    sandbox.write("signal", "0,0\n5,1\n9,0");
    for (settings, cause) in [
        (
            &["source.0.columns=2"][..],
            "source[0].columns must be two columns",
        ),
        (&["source.0.columns=[0,1]"], "numbers from 1"),
        (
            &["source.0.time_scale=0"],
            "source[0].time_scale must be positive",
        ),
        (&["source.0.time_scale=1e308"], "check `time_scale`"),
        (
            &["source.0.signal=t", "source.0.time_scale=2"],
            "needs a `signal_file`",
        ),
        (
            &["source.1={at=[0],signal_file='signal',columns=[1,3]}"],
            "source[1].signal_file: signal has no column 3",
        ),
    ] {
        let message = run(&sandbox, "out", settings).refusal();
        assert!(message.contains(cause), "{message}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_past_a_limit_is_refused_in_less_memory_than_its_size() {
    let sandbox = with_case(CASE);
    let mut endless = wav(1, |_| vec![0]);
    endless[52..56].fill(0xff);
    for (start, mebibytes, cause) in [
        (&b"0,1\n"[..], 210, "limit of 1 MiB"),
        (b"0,1\n", 257, "limit of 256 MiB"),
        (&endless, 210, "limit of 30000000 samples"),
    ] {
        let mut file = File::create(sandbox.path("signal")).unwrap();
        file.write_all(start).unwrap();
        file.set_len(mebibytes << 20).unwrap();
        let limited = ["sh", "-c", "ulimit -d 150000 && exec \"$@\"", "sh"];
        let mut command = sandbox.launched(&limited, &["run", "case.toml", "--threads", "1"]);
        let message = Outcome::from(command.output().unwrap()).refusal();
        assert!(message.contains(cause), "{message}");
    }
}
