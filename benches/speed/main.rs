//! Times goiface beside Go and its Rust peers. `docs/performance.md` has the commands and the method.

mod closed;
mod data;
mod futures;
mod growth;
mod library;
mod report;
mod shapes;
mod twin;

use criterion::{Criterion, SamplingMode};
use data::{ORDERS, Order, Pass};
use std::collections::BTreeMap;
use std::time::{Duration, Instant};
use twin::Twin;

/// Each operation with its orders and its contenders.
const PLAN: &[(&str, &[Order], &[&str])] = &[
    ("call", &ORDERS, &["goiface", "Box<dyn>", "promoted", "Go"]),
    ("ptr", &ORDERS, &["goiface", "Rc<RefCell<dyn>>"]),
    ("sync ptr", &ORDERS, &["goiface", "Arc<Mutex<dyn>>"]),
    ("async", &ORDERS, &["goiface", "async-trait", "dynosaur"]),
    ("async 1 KiB", &ORDERS, &["goiface", "async-trait", "dynosaur"]),
    ("type", &ORDERS, &["goiface", "downcast_ref", "Go"]),
    ("interface", &ORDERS, &["goiface", "as_trait", "query_interface", "Go"]),
    ("boxed", &ORDERS, &["assertion", "as_trait"]),
    ("switch", &ORDERS, &["goiface", "downcast chain", "enum", "Go"]),
    ("closed switch", &ORDERS, &["goiface", "enum"]),
    ("closed switch 64", &ORDERS, &["goiface", "enum"]),
    ("closed call", &ORDERS, &["goiface", "enum_dispatch"]),
    ("create", &ORDERS, &["goiface", "Box<dyn>", "smallbox", "Go"]),
    ("convert", &ORDERS, &["upcast", "assertion"]),
    ("switch 8 of many", &ORDERS, &["goiface"]),
    ("switch 64", &ORDERS, &["goiface"]),
    ("1000 types", &ORDERS, &["goiface", "Go"]),
    ("threads", &[Order::Short, Order::Long], &["one", "two"]),
    ("sprintf", &[Order::Short], &["goiface", "Go"]),
    ("copy", &[Order::Short], &["goiface", "Go"]),
    ("sort", &[Order::Short, Order::Long], &["goiface", "Go"]),
];

/// The whole plan is repeated, so that a slow spell of the machine spoils no contender's best.
const ROUNDS: usize = 8;

/// Nanoseconds for each element, by operation, contender and order.
pub type Timings = BTreeMap<(&'static str, &'static str, Order), f64>;

fn contender(operation: &str, name: &str, order: Order) -> Pass {
    let modules =
        [shapes::contender, closed::contender, futures::contender, growth::contender, library::contender];
    modules.iter().find_map(|module| module(operation, name, order)).expect("a known operation and contender")
}

fn time(pass: &mut Pass, passes: u64) -> (Duration, u64) {
    let start = Instant::now();
    let checksum = (0..passes).fold(0, |_, _| std::hint::black_box(pass()));
    (start.elapsed(), checksum)
}

/// The fastest of criterion's samples, in nanoseconds for each pass, and the checksum.
fn measure(
    criterion: &mut Criterion,
    id: String,
    mut run: impl FnMut(u64) -> (Duration, u64),
) -> Option<(f64, u64)> {
    let mut best = None::<(f64, u64)>;
    let mut group = criterion.benchmark_group("speed");
    group.sampling_mode(SamplingMode::Flat).bench_function(id, |bencher| {
        bencher.iter_custom(|passes| {
            let (elapsed, checksum) = run(passes);
            let each = elapsed.as_nanos() as f64 / passes as f64;
            if elapsed > Duration::from_millis(1) && best.is_none_or(|(fastest, _)| each < fastest) {
                best = Some((each, checksum));
            }
            elapsed
        });
    });
    best
}

fn main() {
    // For an instruction count: COUNT="operation,contender,passes" runs just that, on the short mix.
    if let Ok(request) = std::env::var("COUNT") {
        let [operation, name, passes] = request.split(',').collect::<Vec<_>>()[..] else {
            panic!("COUNT has three parts")
        };
        time(&mut contender(operation, name, Order::Short), passes.parse().unwrap());
        return;
    }
    let mut twin = Twin::start();
    if twin.is_none() {
        eprintln!("no `go` on the PATH: the Go twin is skipped");
    }
    let criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(30))
        .measurement_time(Duration::from_millis(150));
    let mut criterion = criterion.sample_size(20).nresamples(1001).configure_from_args();
    let (mut timings, mut checksums) = (Timings::new(), BTreeMap::new());
    for round in 0..ROUNDS {
        for &(operation, orders, names) in PLAN {
            for (&order, &name) in orders.iter().flat_map(|order| names.iter().map(move |name| (order, name)))
            {
                let (id, mut pass) = (format!("{operation}/{order:?}/{name}/{round}"), None);
                let measured = match (name, &mut twin) {
                    ("Go", None) => None,
                    ("Go", Some(twin)) => {
                        measure(&mut criterion, id, |passes| twin.run(operation, order, passes))
                    }
                    _ => measure(&mut criterion, id, |passes| {
                        time(pass.get_or_insert_with(|| contender(operation, name, order)), passes)
                    }),
                };
                let Some((each_pass, checksum)) = measured else { continue };
                assert_eq!(
                    *checksums.entry((operation, order)).or_insert(checksum),
                    checksum,
                    "{name} did other work in {operation}"
                );
                let elements = if operation == "threads" { growth::THREAD_ELEMENTS } else { order.len() };
                let best = timings.entry((operation, name, order)).or_insert(f64::INFINITY);
                *best = best.min(each_pass / elements as f64);
            }
        }
    }
    report::write(
        &timings,
        timings.len() == PLAN.iter().map(|(_, orders, names)| orders.len() * names.len()).sum::<usize>(),
    );
}
