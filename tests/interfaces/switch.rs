use geometry::{Labelled, Scalable, Shape};
use goiface::prelude::*;
use shapes::{Card, Rect, Tile};
use std::task::{Context, Poll, Waker};

#[test]
fn the_binding_follows_the_subject() {
    let mut value = any!(Rect(1.0, 1.0));
    type_switch!(v = &value { Rect => { let _: &Rect = v; } dyn Shape => { let _: Ref<dyn Shape> = v; } _ => { let _: &Any = v; } });
    type_switch!(v = &mut value { Rect => v.0 = 2.0, dyn Shape => { let _: Mut<dyn Shape> = v; } _ => *v = Any::nil() });
    type_switch!(mut v = Mut::<dyn goiface::Empty>::from(&mut value) { dyn Scalable => v.scale(2.0) });
    let borrowed: Option<&Rect> =
        type_switch!(v = Ref::<dyn goiface::Empty>::from(&value) { Rect => Some(v), _ => None });
    assert_eq!(borrowed, Some(&Rect(4.0, 2.0)));
    let owned: Iface<dyn Shape> =
        type_switch!(v = value { Card => v.into(), dyn Shape => v, _ => Iface::nil() });
    assert_eq!(owned.area(), 8.0);
}

#[test]
fn a_mutable_subject_is_reborrowed() {
    fn twice(value: &mut Any) {
        type_switch!(v = value { i32 => *v += 1 });
        type_switch!(v = value { i32 => *v *= 2 });
    }
    let mut value = any!(1);
    twice(&mut value);
    assert_eq!(value, 4);
}

#[test]
fn the_value_moves_only_once_a_guard_has_passed() {
    let describe = |value: Any| {
        type_switch!(v = value {
            String if v.is_empty() => "empty".to_owned(),
            dyn Labelled if v.label() == "tile" => "a tile".to_owned(),
            String | i32 if v.to_string().len() > 3 => format!("long {v}"),
            String => v + "!",
            _ if v.is_nil() => "nil".to_owned(),
            _ => v.to_string(),
        })
    };
    let values = [
        any!(String::new()),
        any!(Tile(1)),
        any!(12345),
        any!("long".to_owned()),
        any!("a".to_owned()),
        Any::nil(),
        any!(1),
    ];
    assert_eq!(values.map(describe), ["empty", "a tile", "long 12345", "long long", "a!", "nil", "1"]);
}

#[test]
fn each_guard_runs_once_and_in_order() {
    let mut asked = Vec::new();
    let mut ask = |arm| {
        asked.push(arm);
        false
    };
    type_switch!(any!(Rect(1.0, 1.0)) {
        dyn Shape | Rect if ask(1) => {}
        Tile if ask(2) => {}
        dyn Labelled if ask(3) => {}
    });
    assert_eq!(asked, [1, 3]);
}

#[test]
fn control_flow_works_in_arms_and_guards() {
    async fn sum(values: &[goiface::SyncAny]) -> Result<i32, std::num::ParseIntError> {
        let mut total = 0;
        'all: for value in values {
            total += type_switch!(v = value {
                nil => continue,
                bool if *v && { break 'all } => 0,
                bool => continue,
                char => return Ok(-1),
                &str if v.parse::<i32>()? < 0 => break,
                &str => async { v.parse::<i32>() }.await?,
                _ => 1,
            });
        }
        Ok(total)
    }
    fn run(future: impl Future<Output = Result<i32, std::num::ParseIntError>> + Send) -> Option<i32> {
        let Poll::Ready(result) = std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) else {
            panic!("pending")
        };
        result.ok()
    }
    assert_eq!(
        run(sum(&["5".into(), Iface::nil(), false.into(), 0.5.into(), true.into(), "7".into()])),
        Some(6)
    );
    assert_eq!(run(sum(&["5".into(), "-1".into(), 'x'.into()])), Some(5));
    assert_eq!((run(sum(&['x'.into()])), run(sum(&["x".into()]))), (Some(-1), None));
}

#[test]
fn instances_of_a_generic_function_do_not_share_answers() {
    fn arm<A: 'static, B: 'static>(value: &Any) -> u8 {
        type_switch!(value { A => 1, B => 2, _ => 0 })
    }
    let value = any!(7);
    for _ in 0..2 {
        assert_eq!(
            [
                arm::<i32, u8>(&value),
                arm::<u8, i32>(&value),
                arm::<u8, char>(&value),
                arm::<i32, i32>(&value)
            ],
            [1, 2, 0, 1]
        );
    }
}

#[test]
fn diverging_arms_need_no_default() {
    let first_number = |values: &[Any]| {
        for value in values.iter().filter(|value| !type_switch!(value { nil => true, _ => false })) {
            type_switch!(v = value { i32 => return Some(*v) });
        }
        None
    };
    assert_eq!(first_number(&[any!("a"), Any::nil(), any!(2)]), Some(2));
}

#[test]
fn the_name_may_be_an_underscore() {
    assert!(type_switch!(_ = &any!(1) { i32 => true, _ => false }));
}

#[test]
fn it_may_be_written_as_a_match_and_a_match_may_be_its_subject() {
    let length = |value: Any| {
        type_switch!(match v = &value {
            Vec::<u8> if !v.is_empty() => v.len(),
            nil | i32 => 1,
            _ => 0,
        })
    };
    assert_eq!([any!(vec![0_u8; 3]), Any::nil(), any!('a')].map(length), [3, 1, 0]);
    assert_eq!(type_switch!(match mut v = any!(1) { i32 => { v += 1; v } _ => 0 }), 2);
    assert!(type_switch!(match length(any!(1)) { 1 => any!(1), _ => any!("a") } { i32 => true, _ => false }));
}

#[test]
fn a_guard_may_have_a_struct_literal_as_in_a_match() {
    #[derive(PartialEq)]
    struct Point {
        x: i32,
    }
    let is_one =
        |x: i32| type_switch!(v = any!(x) { i32 if Point { x: *v } == Point { x: 1 } => true, _ => false });
    assert_eq!([1, 2].map(is_one), [true, false]);
}
