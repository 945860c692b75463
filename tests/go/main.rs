//! Ports of the Go programs in `programs/`, compared line by line with what real Go printed.

#![forbid(unsafe_code)]

#[macro_use]
mod harness;

macro_rules! ports {
    ($($name:ident $([$($exported:ident)*])?;)*) => { $(
        mod $name;

        #[test]
        fn $name() {
            let expected = include_str!(concat!("programs/", stringify!($name), ".out"));
            harness::compare(stringify!($name), expected, &[$($(stringify!($exported)),*)?], $name::main);
        }
    )* };
}

// In brackets: the exported names in Go's output that are snake case in the port.
ports! {
    assertions;
    config_loader;
    equality;
    errors;
    formatting [Open Price Err Spot X Y Name Stops Fares Extra Next];
    generic_interface;
    implicit_satisfaction;
    interface_assertions [Area Faces Perimeter];
    interface_embedding;
    io_upgrade;
    linked_list;
    method_sets;
    nil_interface;
    observers;
    pointer_printing [X Y Next Label];
    reflection [Site Reading Floor Note Bounds Report Scale Where];
    sort_heap;
    struct_embedding;
    type_switch;
}
