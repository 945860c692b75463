//! `Ptr` and `SyncPtr` in `fmt`, `reflect`, `errors`, `io` and serde. `tests/go` compares the printing with Go's.

use crate::asking::panic_of;
use goiface::errors::{self, AnyError};
use goiface::fmt::{errorf, sprintf};
use goiface::io::{self, Buffer};
use goiface::prelude::*;
use goiface::reflect::{self, Kind, deep_equal};
use serde::{Deserialize, Serialize};

#[derive(Implements)]
struct Account {
    pub balance: i64,
    owner: String,
}

#[methods(reflect)]
impl Account {
    fn deposit(&mut self, cents: i64) -> i64 {
        self.balance += cents;
        self.balance
    }
    fn owner(&self) -> &str {
        &self.owner
    }
}

fn account() -> Account {
    Account { balance: 1, owner: "Mo".into() }
}

macro_rules! for_each_pointer {
    ($($module:ident: $pointer:ident, $open:ident;)*) => { $(
        mod $module {
            use super::*;

            type P<T> = $pointer<T>;
            const NAME: &str = stringify!($pointer);

            #[derive(Implements, Debug, Serialize, Deserialize)]
            struct Node {
                id: usize,
                links: Vec<P<Node>>,
            }

            /// It has no std trait and no method.
            #[derive(Implements)]
            struct Bare(usize, Vec<P<Bare>>);

            #[derive(Implements)]
            struct Spoken(usize, P<Spoken>);
            #[methods]
            impl Spoken {
                fn string(&self) -> String {
                    sprintf!("%d>%v", self.0, self.1)
                }
            }

            /// The first of `count` nodes, each of which links to those that `targets` gives.
            fn graph(count: usize, targets: impl Fn(usize) -> Vec<usize>) -> (P<Node>, P<Bare>) {
                let new = |id| (P::new(Node { id, links: vec![] }), P::new(Bare(id, vec![])));
                let nodes: Vec<_> = (0..count).map(new).collect();
                for (id, (node, bare)) in nodes.iter().enumerate() {
                    (node.$open().links, bare.$open().1) = targets(id).into_iter().map(|to| nodes[to].clone()).unzip();
                }
                nodes[0].clone()
            }

            fn ring(count: usize) -> (P<Node>, P<Bare>) {
                graph(count, |id| vec![(id + 1) % count])
            }

            #[test]
            fn it_prints_its_target_its_type_and_its_address() {
                let account = P::new(account());
                assert_eq!(sprintf!("%v %+v %T", account, &account, account), format!("&{{1 Mo}} &{{balance:1 owner:Mo}} {NAME}<Account>"));
                assert_eq!(sprintf!("%p %v", account, vec![account.clone()]), format!("{account:p} [{account:p}]"));
                assert_eq!(format!("{} {0:?}", any!(account.clone())), r#"&{1 Mo} Account { balance: 1, owner: "Mo" }"#);
                assert_eq!(format!("{:>3} {:?} {}", P::new(7), P::new("a"), P::<u8>::nil()), r#"  7 "a" <nil>"#);
            }

            #[test]
            fn a_value_in_use_prints_as_such_or_panics_in_its_method() {
                let (account, node, spoken) = (P::new(account()), ring(1).0, P::new(Spoken(1, P::nil())));
                let _guards = (account.$open(), node.$open(), spoken.$open());
                assert_eq!((sprintf!("%v", account), format!("{node:?}")), ("<borrowed>".into(), "<borrowed>".into()));
                assert_eq!(
                    panic_of(|| sprintf!("%v", spoken)),
                    format!("method string called on a {NAME}<Spoken> that is already in use")
                );
            }

            #[test]
            fn printing_a_cycle_ends() {
                let (node, bare) = ring(2);
                assert_eq!(format!("{node:?}"), "Node { id: 0, links: [Node { id: 1, links: [<cycle>] }] }");
                assert_eq!(format!("{:?}", any!(node.clone())), format!("{node:?}"));
                assert_eq!(format!("{:?}", any!(bare.clone())), "Bare(0, [Bare(1, [<cycle>])])");
                assert_eq!(sprintf!("%v", bare), format!("&{{0 [{:p}]}}", bare.$open().1[0]));

                let first = P::new(Spoken(1, P::nil()));
                assert_eq!(sprintf!("%v", first), "1><nil>");
                first.$open().1 = P::new(Spoken(2, first.clone()));
                assert_eq!(sprintf!("%v", first), "1>2><cycle>");

                let (node, bare) = graph(40, |_| (0..40).collect());
                for text in [format!("{node:?}"), format!("{:?}", any!(bare))] {
                    assert!((40..1000).contains(&text.matches('[').count()));
                }
                assert_eq!(format!("{:?}", ring(1000).0).matches("<too deep>").count(), 1);
            }

            #[test]
            fn a_cycle_does_not_affect_what_is_printed_after_it() {
                #[derive(Implements)]
                struct Report(P<Node>);
                #[methods]
                impl Report {
                    fn string(&self) -> String {
                        let (ring, shared) = (format!("{:?}", self.0), P::new(7));
                        let fresh = [0, 1].map(|number| format!("{:?}", P::new(number))).concat();
                        let json = serde_json::to_string(&[shared.clone(), shared]).unwrap();
                        format!("{ring} {fresh} {json}")
                    }
                }
                assert_eq!(sprintf!("%v", P::new(Report(ring(1).0))), "Node { id: 0, links: [<cycle>] } 01 [7,7]");
            }

            #[test]
            fn a_shared_target_is_no_cycle() {
                let (node, bare) = graph(2, |id| if id == 0 { vec![1, 1] } else { vec![] });
                assert_eq!(format!("{node:?}").matches("id: 1").count(), 2);
                assert_eq!(format!("{:?}", any!(bare)), "Bare(0, [Bare(1, []), Bare(1, [])])");
                let json = serde_json::to_string(&node).unwrap();
                assert_eq!(json, r#"{"id":0,"links":[{"id":1,"links":[]},{"id":1,"links":[]}]}"#);
                assert!(deep_equal(&serde_json::from_str::<P<Node>>(&json).unwrap(), &node));
            }

            #[test]
            fn deep_equal_compares_targets_and_ends_on_cycles() {
                assert!(deep_equal(&ring(20_000).1, &ring(20_000).1) && !deep_equal(&ring(3).1, &ring(4).1));
                let complete = || graph(30, |_| (0..30).collect()).0;
                assert!(deep_equal(&complete(), &complete()));
                let (one, nan) = (P::new(1), P::new(f64::NAN));
                assert!(deep_equal(&[one.clone(), P::new(1)], &[P::new(1), one.clone()]));
                assert!(deep_equal(&nan, &nan.clone()) && !deep_equal(&nan, &P::new(f64::NAN)));
                assert!(deep_equal(&P::<u8>::nil(), &P::<u8>::nil()) && !deep_equal(&one, &P::<i32>::nil()));

                let _guard = one.$open();
                assert!(deep_equal(&one, &one));
                assert_eq!(
                    panic_of(|| deep_equal(&one, &P::new(1))),
                    format!("deep_equal called on a {NAME}<i32> that is already in use")
                );
            }

            #[test]
            fn it_serialises_as_an_option_and_a_cycle_is_an_error() {
                let pair = [P::new(1), P::nil()];
                assert_eq!(serde_json::to_string(&pair).unwrap(), "[1,null]");
                assert_eq!(serde_json::to_string(&any!(pair.clone())).unwrap(), "[1,null]");
                assert!(deep_equal(&serde_json::from_str::<[P<i32>; 2]>("[1,null]").unwrap(), &pair));

                let held = P::new(Any::nil());
                *held.$open() = any!(held.clone());
                let errors = [
                    serde_json::to_string(&ring(3).0),
                    serde_json::to_string(&ring(500).0),
                    serde_json::to_string(&any!(ring(3).0)),
                    serde_json::to_string(&held),
                ];
                assert!(errors.iter().all(|it| it.as_ref().unwrap_err().to_string().contains("cyclic")));

                let _guard = pair[0].$open();
                for error in [serde_json::to_string(&pair), serde_json::to_string(&any!(pair.clone()))] {
                    assert!(error.unwrap_err().to_string().ends_with("<i32> that is already in use"));
                }
            }

            #[test]
            fn reflection_reads_sets_and_calls_through_it() {
                #[derive(Implements)]
                struct Savings(u8, #[embed] pub P<Account>);

                let account = P::new(account());
                let (held, savings) = (any!(account.clone()), Savings(0, account.clone()));
                let pointer = reflect::value_of(&held);
                assert_eq!((pointer.kind(), pointer.ty().unwrap().elem().unwrap().name()), (Kind::Pointer, "Account".into()));
                assert!(pointer.elem().unwrap_err().to_string().contains("Value::open_cells"));

                pointer.open_mut(|target| target.field_by_name("balance").unwrap().set(5_i64)).unwrap().unwrap();
                assert_eq!(pointer.call("deposit", &mut [any!(2_i64)]).unwrap(), 7_i64);
                assert_eq!(reflect::value_of(&savings).call("deposit", &mut [any!(1_i64)]).unwrap(), 8_i64);
                assert_eq!(pointer.open_cells(|it| it.elem()?.field(0)?.as_int()), Ok(8));
                assert_eq!(reflect::value_of(&savings).open_cells(|it| it.field_by_name("balance")?.as_int()), Ok(8));
                assert!(pointer.call("owner", &mut []).unwrap_err().to_string().contains("return an owned value"));
                assert_eq!(account.$open().balance, 8);
            }

            #[test]
            fn reflection_refuses_nil_a_value_in_use_and_a_private_field() {
                #[derive(Implements)]
                struct Vault(P<i32>, u8);

                let refusal = |value: reflect::Value<'_>| value.open_mut(|_| ()).unwrap_err().to_string();
                let (nil, one) = (P::<i32>::nil(), P::new(1));
                assert_eq!(reflect::value_of(&nil).elem().unwrap().kind(), Kind::Invalid);
                assert_eq!(refusal(reflect::value_of(&nil)), format!("reflect: cannot open a nil {NAME}<i32>"));
                assert!(refusal(reflect::value_of(&Vault(one.clone(), 0)).field(0).unwrap()).contains("private"));
                assert!(refusal(reflect::value_of(&1)).contains("kind int"));
                reflect::value_of(&one).open_cells(|pointer| {
                    assert_eq!(pointer.elem().unwrap().as_int(), Ok(1));
                    assert!(refusal(pointer).ends_with("already in use"));
                });
            }

            #[test]
            fn a_writer_is_read_after_it_was_handed_out() {
                let buffer = P::new(Buffer::default());
                let mut writer: Iface<dyn io::Writer> = buffer.clone().into();
                io::write_string(&mut writer, "kept").unwrap();
                assert_eq!(sprintf!("%s", buffer), "kept");
            }
        }
    )* };
}
for_each_pointer! {
    ptr: Ptr, borrow_mut;
    sync_ptr: SyncPtr, lock;
}

#[derive(Implements)]
struct Retry {
    attempts: u32,
    cause: AnyError,
}

#[methods]
impl Retry {
    fn error(&self) -> String {
        sprintf!("after %d attempts: %v", self.attempts, self.cause)
    }
    fn unwrap(&self) -> Option<&AnyError> {
        Some(&self.cause)
    }
    fn is(&self, _: &AnyError) -> bool {
        self.attempts == 0
    }
}

#[test]
fn a_sync_ptr_is_an_error_with_an_identity() {
    let retry = SyncPtr::new(Retry { attempts: 1, cause: errors::new("lost") });
    let error = errorf!("fetch: %w", retry.clone());
    retry.lock().attempts = 2;
    assert!(errors::find::<SyncPtr<Retry>>(&error) == Some(&retry));
    assert_eq!(errors::unwrap(&error).unwrap().to_string(), "after 2 attempts: lost");
    assert!(errors::is(&error, &retry.into()));
    assert!(!errors::is(&error, &SyncPtr::new(Retry { attempts: 2, cause: errors::new("lost") }).into()));

    let typed_nil = AnyError::from(SyncPtr::<Retry>::nil());
    assert!(!typed_nil.is_nil() && !errors::is(&error, &typed_nil));
    assert_eq!(errorf!("got %w", typed_nil).to_string(), "got <nil>");
}

#[test]
fn what_a_sync_ptr_wraps_is_matched_but_never_lent() {
    let cause = errors::from_std(std::fmt::Error);
    let retry = SyncPtr::new(Retry { attempts: 1, cause: cause.clone() });
    let error = errorf!("fetch: %w", retry.clone());
    assert!(errors::is(&error, &cause) && !errors::is(&error, &errors::new("other")));
    assert!(errors::find::<std::io::Error>(&error).is_none());
    assert!(panic_of(|| errors::find::<std::fmt::Error>(&error)).ends_with("store the wrapper in an Arc"));
    assert!(
        panic_of(|| errors::find_std::<std::fmt::Error>(&error)).ends_with("store the wrapper in an Arc")
    );

    retry.lock().cause = retry.clone().into();
    assert!(!errors::is(&error, &cause));
}

#[test]
fn threads_that_only_read_never_fail_each_other() {
    #[derive(Implements)]
    struct Count(u8);

    let (first, second) = (SyncPtr::new(Count(1)), SyncPtr::new(Count(1)));
    std::thread::scope(|threads| {
        for [left, right] in [[&first, &second], [&second, &first]] {
            threads.spawn(move || {
                let both = any!(vec![left.clone(), right.clone()]);
                for _ in 0..3000 {
                    assert!(deep_equal(left, right));
                    assert_eq!(serde_json::to_string(&both).unwrap(), "[1,1]");
                    assert_eq!(sprintf!("%#v", both), "[Count(1), Count(1)]");
                }
            });
        }
    });
}
