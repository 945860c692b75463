//! Calls through interfaces on a real executor.

use crate::sending::{Counted, LocalStore};
use crate::stores::{Store, found, memory};
use goiface::prelude::*;
use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Barrier};
use std::time::Duration;
use tokio::task::{self, JoinSet, LocalSet};
use tokio::time::{sleep, timeout};

/// Answers after its delay, and counts the calls that are under way.
#[derive(Implements)]
struct Slow {
    seconds: u64,
    under_way: Arc<()>,
}

#[methods(async)]
impl Slow {
    async fn get(&self, key: &str) -> Option<String> {
        let _call = self.under_way.clone();
        sleep(Duration::from_secs(self.seconds)).await;
        Some(format!("{key} after {}", self.seconds))
    }
}

#[tokio::test(flavor = "multi_thread", worker_threads = 3)]
async fn tasks_on_several_threads_share_a_value() {
    #[derive(Implements)]
    struct Meeting(Barrier, AtomicUsize);
    #[methods(async)]
    impl Meeting {
        async fn get(&self, key: &str) -> Option<String> {
            // Each call blocks its worker until the others have theirs.
            self.0.wait();
            let thread = format!("{:?}", std::thread::current().id());
            for _ in 0..100 {
                self.1.fetch_add(key.len(), Ordering::Relaxed);
                task::yield_now().await;
            }
            Some(thread)
        }
    }

    let meeting = Arc::new(Meeting(Barrier::new(3), AtomicUsize::new(0)));
    let mut tasks = JoinSet::new();
    for key in ["a", "bb", "ccc"].map(String::from) {
        let value = SyncAny::new(meeting.clone());
        tasks.spawn(async move {
            type_switch!(store = &value { dyn Store + Send + Sync => store.get(&key).await, _ => None })
        });
    }
    assert_eq!(tasks.join_all().await.into_iter().flatten().collect::<HashSet<_>>().len(), 3);
    assert_eq!(meeting.1.load(Ordering::Relaxed), 600);

    let store: Iface<dyn Store + Send + Sync> = memory().into();
    assert_eq!(tokio::spawn(async move { store.get("k").await }).await.unwrap(), found());
}

#[tokio::test(start_paused = true)]
async fn a_timeout_and_a_select_cancel_the_call() {
    let under_way = Arc::new(());
    let [quick, slow] =
        [1, 60].map(|seconds| Iface::<dyn Store>::new(Slow { seconds, under_way: under_way.clone() }));
    assert!(timeout(Duration::from_secs(5), slow.get("k")).await.is_err());
    assert_eq!(timeout(Duration::from_secs(5), quick.get("k")).await.unwrap().unwrap(), "k after 1");
    let first = tokio::select! {
        answer = slow.get("slow") => answer,
        answer = quick.get("quick") => answer,
    };
    assert_eq!(first.unwrap(), "quick after 1");
    drop((quick, slow));
    assert_eq!(Arc::strong_count(&under_way), 1);
}

#[tokio::test]
async fn a_local_set_runs_futures_that_are_not_send() {
    let store: Iface<dyn LocalStore> = Counted("v".into()).into();
    let task = async { task::spawn_local(async move { store.get_twice("k".into()).await }).await };
    assert_eq!(LocalSet::new().run_until(task).await.unwrap().unwrap(), "vv");
}
