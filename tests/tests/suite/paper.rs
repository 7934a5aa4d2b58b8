//! `active-flux paper`

use active_flux_analysis::claims::{CLAIMS, Pace};
use active_flux_tests::Sandbox;
use itertools::Itertools;

/// One test, because the report takes a while.
#[test]
fn the_report_opens_offline_and_has_the_known_results() {
    let sandbox = Sandbox::new();
    let earlier = r#"<meta name="generator" content="active-flux paper">"#;
    sandbox.write("out/paper/index.html", earlier);
    sandbox.write("out/paper/notes.txt", "mine");
    sandbox.run(&["paper"]).success();
    let page = sandbox.text("out/paper/index.html");
    assert_eq!(sandbox.text("out/paper/notes.txt"), "mine");

    assert!(!page.contains("//") && !page.contains("NaN"));
    let pictures = between(&page, "<img src=\"", "\"").unique().collect_vec();
    assert!(pictures.len() >= 12);
    assert_eq!(pictures.len(), page.matches("<figcaption>").count());
    for picture in pictures {
        assert!(
            sandbox
                .read(&format!("out/paper/{picture}"))
                .starts_with(b"\x89PNG")
        );
    }

    // The recorded energy of the vortex, and errors of the waves.
    for known in [
        "0.994374",
        "7.2684e-4",
        "1.0597e-4",
        "1.3507e-5",
        "1.6994e-6",
        "2.1291e-7",
    ] {
        assert!(page.contains(known), "{known} is missing");
    }
    let number = |before, after| -> f64 {
        between(&page, before, after)
            .exactly_one()
            .ok()
            .unwrap()
            .parse()
            .unwrap()
    };
    let limit = number("</code>), which is ", ". ");
    assert_eq!(number("At ε = 10⁻⁶ it is ", ".<"), limit);
    assert!(limit < 2e-3);
    assert!(number("changes by at most ", ",") < 1e-11);
    assert!(number("averages changes by ", ".<") > 1e-2);

    let row = |name: &str| {
        let start = format!("<tr><td><code>{name}</code>");
        let line = page.lines().find(|line| line.starts_with(&start));
        between(line.expect(name), "<td>", "</td>").collect_vec()
    };
    for (scheme, survives) in [
        ("exact", true),
        ("semi-discrete", true),
        ("eymann-roe", false),
        ("eg2", false),
        ("upwind", false),
    ] {
        let (prediction, kept) = (row(scheme)[2], row(scheme)[3].parse::<f64>().unwrap());
        assert_eq!(prediction == "survives", survives, "{scheme}");
        assert!(if survives { kept > 0.99 } else { kept < 0.4 }, "{scheme}");
    }
    for claim in CLAIMS.iter().filter(|claim| claim.pace == Pace::Quick) {
        assert!(["proved", "refuted", "computed"].contains(&row(claim.id)[1]));
    }
}

#[test]
fn a_page_that_is_not_a_report_is_left_alone() {
    let sandbox = Sandbox::new();
    sandbox.write("site/index.html", "mine");
    assert!(
        sandbox
            .run(&["paper", "--out", "site"])
            .refusal()
            .contains("--force")
    );
    assert_eq!(sandbox.text("site/index.html"), "mine");
}

/// The text from each `before` up to the next `after`.
fn between<'a>(text: &'a str, before: &'a str, after: &'a str) -> impl Iterator<Item = &'a str> {
    let rests = text.split(before).skip(1);
    rests.filter_map(move |rest| Some(rest.split_once(after)?.0))
}
