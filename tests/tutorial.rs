//! Runs each lesson, and compares what it prints with `examples/output/`.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

fn run(lesson: &str) -> String {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--example", lesson]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = cargo.spawn().unwrap();
    // Most lessons read nothing, and may end before this is written.
    _ = child.stdin.take().unwrap().write_all(b"send more tea\n");
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{lesson} failed");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[cfg_attr(miri, ignore = "it runs Cargo")]
fn each_lesson_is_listed_and_prints_what_is_recorded() {
    let files =
        fs::read_dir("examples").unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let is_lesson = |file: &String| file != "README.md" && file != "output";
    let lessons: Vec<_> = files.filter(is_lesson).collect();
    assert_eq!(lessons.len(), fs::read_dir("examples/output").unwrap().count());
    for file in lessons {
        let lesson = file.trim_end_matches(".rs");
        assert!(
            include_str!("../examples/README.md").contains(&format!("({file})")),
            "{lesson} is not listed"
        );
        assert_eq!(
            run(lesson),
            fs::read_to_string(format!("examples/output/{lesson}.txt")).unwrap(),
            "{lesson}"
        );
    }
}
