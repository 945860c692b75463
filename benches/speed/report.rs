//! Turns timings into the tables and the chart of `docs/performance.md`.

use crate::Timings;
use crate::data::ORDERS;
use std::fmt::Write;

/// An operation and a contender.
type Series = (&'static str, &'static str);

/// What is compared with what, and the largest ratio that meets the target.
const TARGETS: &[(&str, Series, Series, f64)] = &[
    ("Call / `Box<dyn>`", ("call", "goiface"), ("call", "Box<dyn>"), 1.05),
    ("Call through `Ptr` / `Rc<RefCell<dyn>>`", ("ptr", "goiface"), ("ptr", "Rc<RefCell<dyn>>"), 1.15),
    ("Through `SyncPtr` / `Arc<Mutex<dyn>>`", ("sync ptr", "goiface"), ("sync ptr", "Arc<Mutex<dyn>>"), 1.25),
    ("`async` call / async-trait", ("async", "goiface"), ("async", "async-trait"), 0.5),
    ("The same, with a future of 1 KiB", ("async 1 KiB", "goiface"), ("async 1 KiB", "async-trait"), 1.1),
    ("Assert to a type / Go", ("type", "goiface"), ("type", "Go"), 1.0),
    ("Assert to an interface and call / Go", ("interface", "goiface"), ("interface", "Go"), 1.0),
    ("The same / query_interface", ("interface", "goiface"), ("interface", "query_interface"), 1.0),
    ("`as_trait` / assertion to an interface", ("interface", "as_trait"), ("interface", "goiface"), 1.5),
    ("The same, through a `Box`", ("boxed", "as_trait"), ("boxed", "assertion"), 1.5),
    ("Switch, 8 arms / Go", ("switch", "goiface"), ("switch", "Go"), 1.0),
    ("Closed switch, 8 arms / `match`", ("closed switch", "goiface"), ("closed switch", "enum"), 1.1),
    ("The same, 64 arms", ("closed switch 64", "goiface"), ("closed switch 64", "enum"), 1.1),
    ("Closed call / enum_dispatch", ("closed call", "goiface"), ("closed call", "enum_dispatch"), 1.2),
    ("Create and drop / Go", ("create", "goiface"), ("create", "Go"), 0.1),
    ("The same / smallbox", ("create", "goiface"), ("create", "smallbox"), 1.25),
    ("Switch, 64 arms / 8 arms", ("switch 64", "goiface"), ("switch 8 of many", "goiface"), 1.5),
    ("Assert over 1,000 types / Go", ("1000 types", "goiface"), ("1000 types", "Go"), 1.25),
    ("Each of two threads / one thread", ("threads", "two"), ("threads", "one"), 1.11),
    ("Call promoted four deep / direct", ("call", "promoted"), ("call", "goiface"), 1.05),
    ("Upcast / assertion", ("convert", "upcast"), ("convert", "assertion"), 1.0),
    ("`sprintf!` / Go", ("sprintf", "goiface"), ("sprintf", "Go"), 0.8),
    ("`io::copy` / Go", ("copy", "goiface"), ("copy", "Go"), 1.0),
    ("`sort` / Go", ("sort", "goiface"), ("sort", "Go"), 1.0),
];

fn ratios(timings: &Timings, ours: Series, theirs: Series) -> [Option<f64>; 3] {
    let ratio =
        |order| Some(timings.get(&(ours.0, ours.1, order))? / timings.get(&(theirs.0, theirs.1, order))?);
    ORDERS.map(|order| ratio(order).map(|ratio| (100.0 * ratio).round() / 100.0))
}

fn tables(timings: &Timings) -> String {
    let mut text = String::from(
        "| Time of / time of | Target | One type | 1,024 mixed | 65,536 mixed |\n|---|---|---|---|---|\n",
    );
    for &(label, ours, theirs, target) in TARGETS {
        let cell =
            |ratio: f64| if ratio > target { format!("**{ratio:.2}**") } else { format!("{ratio:.2}") };
        let cells = ratios(timings, ours, theirs).map(|ratio| ratio.map(cell).unwrap_or_default());
        _ = writeln!(text, "| {label} | {target:.2} | {} |", cells.join(" | "));
    }
    text +=
        "\n| Operation | Nanoseconds for each element: one type / 1,024 mixed / 65,536 mixed |\n|---|---|\n";
    for &(operation, _, names) in crate::PLAN {
        let series = |name: &&'static str| {
            let times: Vec<_> = ORDERS
                .iter()
                .filter_map(|order| timings.get(&(operation, *name, *order)))
                .map(|time| format!("{time:.1}"))
                .collect();
            (!times.is_empty()).then(|| format!("`{name}` {}", times.join(" / ")))
        };
        _ = writeln!(
            text,
            "| {operation} | {} |",
            names.iter().filter_map(series).collect::<Vec<_>>().join("; ")
        );
    }
    text
}

fn chart(timings: &Timings) -> String {
    const LEFT: f64 = 270.0;
    const SCALE: f64 = 250.0;
    const COLOURS: [&str; 3] = ["#9ecae1", "#4292c6", "#08519c"];
    let height = 60 + 32 * TARGETS.len();
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='{height}' font-family='sans-serif' font-size='13'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='10' y='20'>Ratio of times: shorter is faster. The red mark is the target.</text>\n"
    );
    for (index, (colour, name)) in COLOURS.iter().zip(["one type", "1,024 mixed", "65,536 mixed"]).enumerate()
    {
        let x = 450 + 115 * index;
        _ = writeln!(
            svg,
            "<rect x='{x}' y='10' width='11' height='11' fill='{colour}'/><text x='{}' y='20'>{name}</text>",
            x + 15
        );
    }
    for (row, &(label, ours, theirs, target)) in TARGETS.iter().enumerate() {
        let (y, label) = (40 + 32 * row, label.replace('`', "").replace('<', "&lt;"));
        _ = writeln!(svg, "<text x='{}' y='{}' text-anchor='end'>{label}</text>", LEFT - 8.0, y + 17);
        for (bar, ratio) in
            ratios(timings, ours, theirs).iter().enumerate().filter_map(|(bar, ratio)| Some((bar, (*ratio)?)))
        {
            let (y, width) = (y + 8 * bar, SCALE * ratio.min(2.0));
            _ = writeln!(
                svg,
                "<rect x='{LEFT}' y='{y}' width='{width:.0}' height='7' fill='{}'/>",
                COLOURS[bar]
            );
            _ = writeln!(
                svg,
                "<text x='{:.0}' y='{}' font-size='8'>{ratio:.2}</text>",
                LEFT + width + 4.0,
                y + 7
            );
        }
        _ = writeln!(
            svg,
            "<rect x='{:.0}' y='{}' width='1.5' height='27' fill='#cb181d'/>",
            LEFT + SCALE * target,
            y - 2
        );
    }
    svg + "</svg>\n"
}

/// Only a complete run replaces what the manual shows.
pub fn write(timings: &Timings, complete: bool) {
    let tables = tables(timings);
    println!("{tables}");
    if complete {
        let docs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
        let page = std::fs::read_to_string(docs.join("performance.md")).unwrap();
        let [before, _, after] = page.split("<!-- timings -->\n").collect::<Vec<_>>()[..] else {
            panic!("two marks frame the tables")
        };
        std::fs::write(docs.join("performance.md"), [before, &tables, after].join("<!-- timings -->\n"))
            .unwrap();
        std::fs::write(docs.join("performance.svg"), chart(timings)).unwrap();
    }
}
