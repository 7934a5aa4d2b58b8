//! Tables in the forms that instruments and programs write.

use std::io::{self, BufReader};

use itertools::Itertools;
use proptest::prelude::*;

use super::file::check_lines;
use super::*;

const SAMPLES: [[f64; 2]; 2] = [[0.0, 1.0], [0.5, -2.25]];

/// The samples and the notes, or the refusal.
fn parse(text: &str, selection: Selection) -> Result<(Vec<[f64; 2]>, String), String> {
    let mut notes = Vec::new();
    match table::signals("s.csv", text, &[selection], &mut notes) {
        Ok(mut signals) => Ok((signals.remove(0), notes.join("\n"))),
        Err(refusal) => Err(refusal.message.to_string()),
    }
}

fn columns(time: &str, value: &str) -> Selection {
    let column = |text: &str| (text.parse()).map_or(Column::Name(text.into()), Column::Number);
    Selection {
        columns: Some([time, value].map(column)),
        time_scale: None,
    }
}

#[test]
fn every_dialect_gives_the_same_samples_without_a_word() {
    for text in [
        "0,1\n0.5,-2.25",
        "time,value\n0,1\n\n0.5,-2.25\n,\n",
        "Run 7, 2024\nrate,44100\n\n\"t (s)\",\"p\"\n0, 1,\n0.5, -2.25,\n",
        "sep=;\nZeit;Wert\n0;1\n;\n0,5;-2,25\n",
        "0\t1\n0,5\t−2,25\n",
        "\t0\t1\n0.5\t-2.25\n",
        "\"0;1\"\n\"0,5;-2,25\"\n",
        ";;\n;t;p\n;0;1\n;0,5;-2,25\n",
        "# t  p\n 0.0e0   1\n 5e-1  -2.25\n",
        "\"0\",\"1\"\n\"0,5\",\"-2,25\"\n",
        "#T,P\n0,1\n#0.25,7\n# NOTE,1\n####\n0.5,-2.25\n",
        "value,time\n1,0\n-2.25,0.5\n",
        "value time\n1\t0\n-2.25\t0.5\n",
        "s,t\n1,0\n-2.25,0.5\n",
        "a,b\nmin,max\n0,1\n0.5,-2.25\n",
        "```csv\n0,1\n0.5,-2.25\n```",
        "Pulse of 5 ms,\n0,1\n0.5,-2.25\n",
        "Arrival time\n0,1\n0.5,-2.25\n",
        "t,u (m/s)\n0,1  # peak, 3 of 4\n0.5,-2.25#end\n",
        // MATLAB and Fortran
        "% sampled at 4 Hz\n   0.0000000e+00   1.0000000e+00 % peak\n   5.0000000e-01  -2.2500000e+00\n",
        "! 2 rows\n 0.0D0 1.0d0\n 0.5 -2.25\n",
        "0.0000E+00 0.1000E+01\n0.5000E+00-.2250E+01\n",
        "0.000 1.000\n0.500-2.250\n",
        // SoX
        "; Sample Rate 2\n; Channels 1\n   0   1 \n   0.5   -2.25 \n",
        // Tektronix, with its settings above the samples and beside them
        "Model,MSO54\nHorizontal Units,s\nSample Interval,0.5\n,\nLabel,\nTIME,CH1\n0,1\n0.5,-2.25\n",
        "Record Length,2.0e+00,,  0.0,  1.0,\nSample Interval,5.0e-01,,  0.5,  -2.25,\n",
        "\"Record Length\",2,\"Points\",0,1\n,,,0.5,-2.25\n",
        // Rigol
        "X,CH1,Start,Increment,\nSequence,Volt,-1.0e+00,2.5e-01,\n4,1.0e+00,\n6,-2.25e+00,\n",
        "X,CH1,\nSecond,Volt,\n0,1,\n0.5,-2.25,\n",
        "Time(s),CH1(V)\n0,1\n0.5,-2.25\n",
        // Keysight
        "x-axis,1\nsecond,Volt\n+0.0E+00,+1.0E+00\n+500.0E-03,-2.25E+00\n",
        // LeCroy
        "LECROYWR640Zi,63891,Waveform\nSegments,1,SegmentSize,2\nSegment,TrigTime,TimeSinceSegment1\n#1,24-Feb-2016 16:34:36,0\nTime,Ampl\n0,1\n0.5,-2.25\n",
        // PicoScope
        "Time;Channel A\n(s);(V)\n\n0,0;1,0\n0,5;-2,25\n",
    ] {
        let expected = Ok((SAMPLES.to_vec(), String::new()));
        assert_eq!(parse(text, Selection::default()), expected, "{text}");
    }
}

#[test]
fn what_is_skipped_or_assumed_is_said() {
    for (text, note) in [
        (
            "Shot,7\n0,1\n0.5,-2.25",
            "line 1 of s.csv (`Shot,7`) is taken as a title",
        ),
        ("Time Channel 1\n0 1\n0.5 -2.25", "(`Time Channel 1`)"),
        ("0.0s,1V\n0,1\n0.5,-2.25", "(`0.0s,1V`)"),
        ("***** *****\n0 1\n0.5 -2.25", "(`***** *****`)"),
        (",0\n0.0,1\n0.5,-2.25", "(`,0`)"),
        ("0,1\n0.0,1\n0.5,-2.25", "(`0,1`)"),
        ("2\n0 1\n0.5 -2.25", "line 1 of s.csv has no value"),
        (
            "x-axis,1\nsecond,Volt\n-0.5,\n0,1\n0.5,-2.25\n1,",
            "line 3 of s.csv has no value",
        ),
        ("t,p,,note\n0,1,,on Monday\n0.5,-2.25", "text in column 4"),
        (
            "seconds,time signal\n0,1\n0.5,-2.25",
            "1 (`seconds`) is taken as the time",
        ),
        ("p,time of arrival\n1,0\n-2.25,0.5", "`columns = [2, 1]`"),
        ("# arrival time\n0 1\n0.5 -2.25", "`columns = [1, 2]`"),
        (",t,p\n0,0,1\n1,0.5,-2.25", "`columns = [2, 3]`"),
        ("time,a.p,a.u\n0,1,7\n0.5,-2.25,7", "2 (`a.p`) as the value"),
        (
            "x-axis,1,2\nsecond,Volt,Volt\n0,1,7\n0.5,-2.25,7",
            "of the 3 columns",
        ),
        (
            "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,0,0.5,\n0,1,7,\n1,-2.25,7,",
            "of the 3 columns",
        ),
        (
            "; Sample Rate 2\n; Channels 2\n0 1 7\n0.5 -2.25 7",
            "2 (`channel 1`)",
        ),
        (
            "Time,Channel A\n(s),(mV)\n\n0,1\n0.5,-2.25",
            "values of s.csv are in mV",
        ),
        ("t (days),p\n0,1\n0.5,-2.25", "`days`"),
        ("Date,Time,Who\n0,1\n0.5,-2.25", "`columns = [1, 2]`"),
        (",p\n0,1\n0.5,-2.25", "row numbers"),
        ("sample,p\n0,1\n0.5,-2.25", "set `time_scale`"),
    ] {
        let (samples, notes) = parse(text, Selection::default()).unwrap();
        assert_eq!(samples, SAMPLES, "{text}");
        assert!(notes.contains(note), "{text}\n{notes}");
    }
}

#[test]
fn a_unit_of_time_is_applied_unless_a_scale_is_given() {
    for (header, delimiter) in [
        ("Time (ms),p", ","),
        ("t_ms,p", ","),
        ("Time （ms）,p", ","),
        ("t/ms,p", ","),
        ("timeMs,p", ","),
        ("in ms,C1 in V", ","),
        ("milliseconds,p", ","),
        ("Zeit [msec];Wert", ";"),
        ("Time,Channel A\n(ms),(V)\n", ","),
        ("Horizontal Units,ms\nTIME,CH1", ","),
        ("Time\tChannel A\n(ms)\t(V)", "\t"),
        ("# t (ms) p (Pa)", " "),
        ("% time in ms, pressure", " "),
        ("Time (ms) Channel A", " "),
        ("t p\n[ms] [Pa]", " "),
        (";t_ms p", " "),
        (",t (ms),p", ","),
    ] {
        let text = format!("{header}\n0{delimiter}1\n500{delimiter}-2.25\n");
        let (samples, notes) = parse(&text, Selection::default()).unwrap();
        assert_eq!(samples, SAMPLES, "{text}");
        assert!(notes.contains("`time_scale = 0.001`"), "{text}\n{notes}");
        for scale in [1e-3, 1.0] {
            let selection = Selection {
                columns: None,
                time_scale: Some(scale),
            };
            let expected = vec![[0.0, 1.0], [500.0 * scale, -2.25]];
            assert_eq!(parse(&text, selection), Ok((expected, String::new())));
        }
    }
}

#[test]
fn columns_are_chosen_by_name_or_number() {
    for (text, time, value) in [
        ("7,1,0\n7,-2.25,0.5", "3", "2"),
        ("a,\"b, c\",When (s)\n7,1,0\n7,-2.25,0.5", "when", "b, c"),
        ("a, \"b, c\", t, d\n7,1,0,7\n7,-2.25,0.5,7", "t", "b, c"),
        ("t,p,note\n0,1,\"never closed\n0.5,-2.25,", "t", "p"),
        ("T,t,p\n7,0,1\n8,0.5,-2.25", "t", "p"),
        ("# i x y\n1 0 1\n2 0.5 -2.25", "x", "y"),
        ("day,t,p\nMon,0,1\nTue,0.5,-2.25", "t", "3"),
        ("t,a,b\n0,,1\n0.5,nan,-2.25,mean,4", "t", "b"),
        ("Record Length,2,,0,1\n,,,0.5,-2.25", "4", "5"),
    ] {
        let expected = Ok((SAMPLES.to_vec(), String::new()));
        assert_eq!(parse(text, columns(time, value)), expected, "{text}");
    }
    let (samples, _) = parse(",0,1\n0,0.0,1\n1,0.5,-2.25", columns("2", "3")).unwrap();
    assert_eq!(samples, SAMPLES);

    for (time, value, cause) in [
        ("1", "5", "are 1 (`time`), 2 (`left`), 3 (`p`), 4 (`p`)"),
        ("time", "letf", "did you mean `left`?"),
        ("time", "p", "columns 3 and 4 of s.csv are both named"),
        ("time", "1", "both the time and the value"),
    ] {
        let message = parse("time,left,p,p\n0,1,2,3\n1,1,2,3", columns(time, value)).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn fortran_drops_the_letter_of_a_long_exponent() {
    let (samples, _) = parse("0.1-100 -0.15D-01\n0.5+101-.25-120", Selection::default()).unwrap();
    assert_eq!(samples, [[0.1e-100, -0.015], [0.5e101, -0.25e-120]]);
    assert_eq!(cells::number("12-100"), None);
}

#[test]
fn doubtful_rows_are_refused_by_line() {
    for (text, cause, line) in [
        ("0,1\n1,abc\n2,3", "`abc` in the signal is not a number", 2),
        ("0,abc\n1,2\n2,3", "`abc` in the signal is not a number", 1),
        ("t,p\nO,1\n1,2\n2,3", "`O` in the signal is not a number", 2),
        ("0,1\n1,\n2,3", "no value", 2),
        ("t,a,b\n0,n/a,1\n1,2,3", "`n/a` in the signal", 2),
        ("t,a,b\n0 ms,1,1\n1 ms,2,3", "`0 ms` in the signal", 2),
        ("0,1\n,2\n2,3", "no time", 2),
        ("0,1\n1,1,234\n2,3", "`columns = [1, 2]`", 2),
        ("t a b\n0 1 2\n1 2\n2 3 4", "has 2 cells", 3),
        ("p\n1\n2\n3", "only one column", 2),
        ("0,1\n1,5 %\n2,3", "`5 %` in the signal", 2),
        ("0,1\n#DIV/0!,2\n2,3", "`#DIV/0!` in the signal", 2),
        ("0,1\n1,2\n#N/A,#N/A", "`#N/A` in the signal", 3),
        ("0,1\n1,2\n2, #N/A", "`#N/A` in the signal", 3),
        ("0,1\n1,nan", "not finite", 2),
        ("0,1\n2,1\n1,1", "must increase", 3),
        ("0\t1\n1\t1,234", "decimals or thousands", 2),
        ("0;1.5\n1;1,234", "decimals or thousands", 2),
    ] {
        let message = parse(text, Selection::default()).unwrap_err();
        let place = format!("s.csv:{line}:");
        assert!(
            message.contains(cause) && message.contains(&place),
            "{message}"
        );
    }
}

#[test]
fn columns_that_no_header_explains_need_the_key() {
    for text in [
        "0,0,1,5\n0,5,2,5",
        "t,p\n0,0,1,5\n1,5,2,5",
        "a,b,c\n0,1,2\n1,2,3",
        "\"t\" \"p\"\n\"1\" 0 1\n\"2\" 0.5 -2.25",
    ] {
        let message = parse(text, Selection::default()).unwrap_err();
        assert!(message.contains("`columns = [1, 2]`"), "{message}");
    }
    let indexed = parse(",0,1\n0,0.0,1\n1,0.5,-2.25", Selection::default());
    assert!(indexed.unwrap_err().contains("`columns = [2, 3]`"));
}

#[test]
fn the_signal_is_linear_between_samples_and_zero_outside() {
    let samples = Samples::new(vec![[1.0, 2.0], [2.0, 4.0], [4.0, 3.0]]).unwrap();
    let values = [0.9, 1.0, 1.5, 2.0, 3.0, 4.0, 4.1].map(|time| samples.at(time));
    assert_eq!(values, [0.0, 2.0, 3.0, 4.0, 3.5, 3.0, 0.0]);
}

/// Checkpoints hold it. The value is zlib's CRC-32 of the four doubles, low byte first.
#[test]
fn the_checksum_is_that_of_the_samples() {
    assert_eq!(
        Samples::new(SAMPLES.to_vec()).unwrap().checksum(),
        0xee41_1d76
    );
}

#[test]
fn endless_input_is_refused_at_a_limit() {
    let refusal = |input: &mut dyn io::Read| {
        check_lines(&mut BufReader::new(input), 1000)
            .unwrap_err()
            .to_string()
    };
    assert!(refusal(&mut io::repeat(b',')).contains("a line is longer"));
    assert!(refusal(&mut "0,1\r".repeat(1001).as_bytes()).contains("samples"));
    assert!(check_lines(&mut "0,1\r\n".repeat(1000).as_bytes(), 1000).is_ok());
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn any_text_is_refused_or_gives_increasing_times(
        text in r#"([0-9]{1,2}[,;\t ][0-9]\n|[-,.;\t\n"e#%( 0-9]|t|ms|Sequence|\PC){0,12}"#,
        selection in prop::sample::select(vec![Selection::default(), columns("2", "1"), columns("t", "3")]),
    ) {
        if let Ok((samples, _)) = parse(&text, selection) {
            prop_assert!(samples.is_sorted_by(|a, b| a[0] < b[0]));
        }
    }

    #[test]
    fn the_signal_is_found_however_the_times_are_spaced(
        intervals in prop::collection::vec(prop_oneof![9 => Just(0.1), 1 => 0.01..3.0], 2..40),
    ) {
        let times = intervals.iter().scan(-1.0, |time, interval| {
            *time += interval;
            Some(*time)
        });
        let rows = times.zip([3.0, -1.0, 0.5].into_iter().cycle()).map(Into::into);
        let samples = Samples::new(rows.collect()).unwrap();
        for &[[start, from], [end, to]] in samples.rows().array_windows() {
            prop_assert_eq!(samples.at(start), from);
            prop_assert!((samples.at(start.midpoint(end)) - from.midpoint(to)).abs() < 1e-9);
            prop_assert!((samples.at(end.next_down()) - to).abs() < 1e-9);
        }
    }

    #[test]
    fn no_damaged_row_is_lost_in_silence(
        delimiter in "[,;\t ]",
        place in 0..5_usize,
        column in 0..2_usize,
        damage in "[a-zA-Z?*]{0,3}",
    ) {
        let mut rows = (0..5).map(|row| [format!("{row}.5"), "2.5".to_owned()]).collect_vec();
        rows[place][column] = damage;
        let text = rows.iter().map(|row| row.join(&delimiter)).join("\n");
        if let Ok((_, notes)) = parse(&text, Selection::default()) {
            prop_assert!(notes.contains(&format!("line {} ", place + 1)), "{}", notes);
        }
    }
}
