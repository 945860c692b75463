//! Builds `go/twin.go` and asks it for timings.

use crate::data::Order;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

pub struct Twin(ChildStdin, BufReader<ChildStdout>);

/// The thousand types of `growth`.
fn many_types() -> String {
    let types = (0..1000).map(|n| {
        let volume = if n % 2 == 0 {
            format!("func (m M{n}) Volume() float64 {{ return m.X + {n} }}\n")
        } else {
            String::new()
        };
        format!("type M{n} pair\nfunc (m M{n}) Area() float64 {{ return m.X*{n} + m.Y }}\n{volume}")
    });
    let makers = (0..1000).map(|n| format!("func(p pair) Shape {{ return M{n}(p) }},\n"));
    format!(
        "package main\n{}var many = []func(pair) Shape{{\n{}}}\n",
        types.collect::<String>(),
        makers.collect::<String>()
    )
}

impl Twin {
    /// `None` if there is no `go` on the `PATH`.
    pub fn start() -> Option<Self> {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(folder.join("twin.go"), include_str!("../go/twin.go")).unwrap();
        std::fs::write(folder.join("many.go"), many_types()).unwrap();
        let built = Command::new("go")
            .args(["build", "-o", "twin", "twin.go", "many.go"])
            .current_dir(folder)
            .status()
            .ok()?;
        assert!(built.success(), "the Go twin does not build");
        // It ends when its input closes.
        #[allow(clippy::zombie_processes)]
        let mut child =
            Command::new(folder.join("twin")).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Some(Self(child.stdin.take()?, BufReader::new(child.stdout.take()?)))
    }

    pub fn run(&mut self, operation: &str, order: Order, passes: u64) -> (Duration, u64) {
        self.0.write_all(format!("{operation},{order:?},{passes}\n").as_bytes()).unwrap();
        let mut line = String::new();
        self.1.read_line(&mut line).unwrap();
        let (nanoseconds, checksum) = line.trim().split_once(' ').expect("the Go twin answers");
        (Duration::from_nanos(nanoseconds.parse().unwrap()), checksum.parse().unwrap())
    }
}
