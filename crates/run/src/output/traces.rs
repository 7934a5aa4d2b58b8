//! The picture of the receivers' table: a shot record for each line, and curves for the others.

use std::fs::File;
use std::io::{BufRead, BufReader};

use active_flux_case::field::INPUTS;
use active_flux_case::{Case, Line};
use active_flux_formula::text::Result;
use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
use itertools::Itertools;

use super::Folder;
use super::names::TABLE;

/// More curves than this cannot be told apart.
const CURVES: usize = 8;
const RECORDS: usize = 4;
/// The most stretches of time in a curve, and in a record.
const STRETCHES: [u64; 2] = [2000, 640];
/// The share of a record that its colours span, so that the receivers by a source do not hide the rest.
const SPANNED: f64 = 0.995;

/// The lowest and the highest value of a column in a stretch of time, each after its time.
type Extremes = [[f64; 2]; 2];

pub(super) fn plot(case: &Case, folder: &Folder) -> Result<Vec<u8>> {
    let variables = case.problem.variables();
    let lines = &case.lines[..case.lines.len().min(RECORDS)];
    let is_single = |index: &usize| !case.lines.iter().any(|line| line.receivers.contains(index));
    let shown = Vec::from_iter((0..case.receivers.len()).filter(is_single).take(CURVES));

    let column = |receiver: usize, variable: usize| receiver * variables.len() + variable;
    let pressure = variables.iter().take_while(|it| !it.is_pressure()).count();
    let mut panels: Vec<Panel> = Vec::new();
    for line in lines {
        let columns = line.receivers.clone().map(|index| column(index, pressure));
        panels.push(record(case, line, thinned(case, folder, columns, STRETCHES[1])?).into());
    }
    if !shown.is_empty() {
        let columns = (0..variables.len()).cartesian_product(&shown);
        let columns = columns.map(|(variable, &index)| column(index, variable));
        let curves = thinned(case, folder, columns, STRETCHES[0])?;
        for (variable, curves) in variables.iter().zip(curves.chunks(shown.len())) {
            let chart = Chart::new(Axis::linear("t"), Axis::linear(variable.name));
            let series = shown.iter().zip(curves).map(|(&index, curve)| {
                let in_order = |&[a, b]: &Extremes| if a[0] <= b[0] { [a, b] } else { [b, a] };
                let points = curve.iter().flat_map(in_order);
                Series::line(points).label(&case.receivers[index].name)
            });
            panels.push(series.fold(chart, Chart::series).into());
        }
    }
    let drawn = shown.len() + lines.iter().map(|line| line.receivers.len()).sum::<usize>();
    let which = match drawn < case.receivers.len() {
        true if lines.is_empty() => format!("first {CURVES} "),
        true => "first ".into(),
        false => String::new(),
    };
    let figure = Figure::new(panels).title(format!("{}: the {which}receivers", case.name));
    Ok(match lines {
        [] => figure.columns(1).panel_size(880, 260).png(),
        _ => figure.columns(2).panel_size(720, 560).png(),
    })
}

/// Reads some columns from the disk, as the extremes of at most so many stretches of rows.
fn thinned(
    case: &Case,
    folder: &Folder,
    columns: impl Iterator<Item = usize>,
    stretches: u64,
) -> Result<Vec<Vec<Extremes>>> {
    let columns = columns.collect_vec();
    let rows = case.rows();
    let needed = columns.iter().max().map_or(0, |last| last + 2);
    let mut curves: Vec<Vec<Extremes>> = vec![Vec::new(); columns.len()];
    let lines = BufReader::new(File::open(folder.file(TABLE))?).lines();
    for (index, line) in (0..).zip(lines.skip(1)) {
        folder.communicator.check_own_interrupt()?;
        let line = line?;
        let cells = line.split(',').take(needed).collect_vec();
        let number = |cell: usize| cells.get(cell).and_then(|it| it.parse().ok());
        let number = |cell: usize| number(cell).unwrap_or(f64::NAN);
        let (time, goes_on) = (number(0), index % (rows / stretches + 1) > 0);
        for (curve, column) in curves.iter_mut().zip(&columns) {
            let point = [time, number(1 + column)];
            match curve.last_mut().filter(|_| goes_on) {
                None => curve.push([point; 2]),
                Some([lowest, _]) if point[1] < lowest[1] => *lowest = point,
                Some([_, highest]) if point[1] > highest[1] => *highest = point,
                Some(_) => {}
            }
        }
    }
    Ok(curves)
}

/// The pressure, with the position across and the time down.
fn record(case: &Case, line: &Line, traces: Vec<Vec<Extremes>>) -> Map {
    let larger = |&[[_, low], [_, high]]: &Extremes| if -low > high { low } else { high };
    let values = traces.iter().flatten().map(larger).collect_vec();
    let mut sizes = values.iter().map(|value| value.abs()).collect_vec();
    sizes.sort_by(f64::total_cmp);
    let beyond = &sizes[(SPANNED * (sizes.len() - 1) as f64) as usize..];
    let visible = 1e-3 * sizes[sizes.len() - 1];
    let limit = *beyond.iter().find(|&&size| size > visible).unwrap_or(&0.0);

    let ends = [line.receivers.start, line.receivers.end - 1];
    let [from, to] = ends.map(|index| case.receivers[index].position);
    let (label, first, last) = match (0..3).filter(|&axis| from[axis] != to[axis]).exactly_one() {
        Ok(axis) if from[axis] < to[axis] => (INPUTS[axis], from[axis], to[axis]),
        _ => {
            let offsets = (0..3).map(|axis| to[axis] - from[axis]);
            (
                "distance along the line",
                0.0,
                offsets.fold(0.0, f64::hypot),
            )
        }
    };
    let margin = (last - first) / (traces.len() - 1) as f64 / 2.0;
    Map::new([traces.len(), traces[0].len()], values)
        .domain([first - margin, 0.0], [last + margin, case.time.end])
        .axes(label, "t")
        .title(format!("p on {}", line.name))
        .range(-limit, limit)
        .record()
}
