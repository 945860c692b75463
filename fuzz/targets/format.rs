//! No format may panic, and the compile-time check must agree with the printer.

#![no_main]

use goiface::fmt::sprintf;
use goiface::prelude::*;

libfuzzer_sys::fuzz_target!(|input: (i64, f64, &str)| {
    let (integer, float, format) = input;
    let list = [any!('é'), any!(float as f32), Any::nil(), any!(vec![0xff_u8])];
    let text = sprintf!(format, integer, float, "text", list);
    if goiface::__private::check_format(format, 4, false).is_none() && !format.contains('(') {
        assert!(
            ["(MISSING)", "(BADINDEX)", "%!(NOVERB)", "%!(EXTRA"].iter().all(|fault| !text.contains(fault))
        );
    }
});
