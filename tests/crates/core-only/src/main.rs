//! Runs the model, the race and the tour without the test harness, which `panic = "abort"` rules out.

#![cfg(not(test))]

#[path = "../../../soundness/model.rs"]
mod model;
#[path = "../../../soundness/threads.rs"]
mod threads;
mod tour {
    pub const MAIN: fn() = main;
    include!("../../../../examples/tour.rs");
}

fn main() {
    model::values_follow_the_model_and_are_dropped_exactly_once();
    threads::every_thread_gets_every_answer_right();
    tour::MAIN();
}
