use goiface::ToMut;
use goiface::io::{self, Closer, Error, Reader, Result, Writer};
use goiface::prelude::*;

/// Yields at most three bytes a call. A result is bytes or an error, so `end` follows the last bytes.
#[derive(Implements)]
struct Drip {
    rest: &'static str,
    end: Option<&'static str>,
}
#[derive(Implements)]
struct Tap {
    label: &'static str,
    room: usize,
}
#[derive(Implements)]
struct Gush(#[embed] Drip);
#[derive(Implements)]
struct Funnel(#[embed] Tap);
#[derive(Implements)]
struct Quill(#[embed] Tap);
#[derive(Implements)]
struct Valve(#[embed] Drip);

#[methods]
impl Drip {
    fn read(&mut self, p: &mut [u8]) -> Result<usize> {
        if let ("", Some(end)) = (self.rest, self.end) {
            return Err(Error::other(end));
        }
        let (now, later) = self.rest.split_at(self.rest.len().min(p.len()).min(3));
        p[..now.len()].copy_from_slice(now.as_bytes());
        self.rest = later;
        Ok(now.len())
    }
}
#[methods]
impl Tap {
    fn write(&self, p: &[u8]) -> Result<usize> {
        sayf!("%s: Write %q\n", self.label, p);
        Ok(p.len().min(self.room))
    }
}
#[methods]
impl Gush {
    fn write_to(&mut self, mut w: Mut<dyn Writer>) -> Result<u64> {
        w.write(format!("WriteTo {}", std::mem::take(&mut self.rest)).as_bytes()).map(|n| n as u64)
    }
}
#[methods]
impl Funnel {
    fn read_from(&self, mut r: Mut<dyn Reader>) -> Result<u64> {
        let data = io::read_all(&mut r)?;
        sayf!("%s: ReadFrom %q\n", self.label, data);
        Ok(data.len() as u64)
    }
}
#[methods]
impl Quill {
    fn write_string(&self, s: &str) -> Result<usize> {
        sayf!("%s: WriteString %q\n", self.label, s);
        Ok(s.len())
    }
}
#[methods]
impl Valve {
    fn close(&mut self) -> Result<()> {
        Err(Error::other(format!("closed with {} unread", self.rest.len())))
    }
}

fn drain(label: &str, mut r: impl Reader) {
    match io::read_all(&mut r) {
        Ok(data) => sayf!("%s: %q %v\n", label, data, Any::nil()),
        Err(failure) => sayf!("%s: %q %v\n", label, failure.done, failure.error),
    }
}

fn fill(label: &str, r: &mut impl Reader) {
    let mut buf = [0; 5];
    match io::read_full(r, &mut buf) {
        Ok(()) => sayf!("%s: %q %v\n", label, buf, Any::nil()),
        Err(failure) => sayf!("%s: %q %v\n", label, buf[..failure.done], failure.error),
    }
}

fn report<T: Implements>(label: &str, outcome: Result<T>) {
    match outcome {
        Ok(n) => sayf!("%s result: %d %v\n", label, n, Any::nil()),
        Err(error) => sayf!("%s result: %v\n", label, error),
    }
}

fn pour<W: ToMut<dyn Writer>>(label: &'static str, room: usize, wrap: fn(Tap) -> W, mut r: impl ToMut<dyn Reader>) {
    report(label, io::copy(&mut wrap(Tap { label, room }), &mut r));
}

pub fn main() {
    let (drip, tap) = (|rest| Drip { rest, end: None }, |label| Tap { label, room: 99 });
    drain("read all", drip("lantern"));
    drain("read all, data with EOF", drip("lantern"));
    drain("read all, data with error", Drip { rest: "lantern", end: Some("snapped") });
    drain("limit", io::limit(drip("lantern"), 4));
    drain("multi reader", io::multi_reader([drip("sun").into(), drip("").into(), drip("dial").into()]));
    drain("tee result", io::tee(drip("fog"), tap("tee")));
    fill("read full, exact with EOF", &mut drip("amber"));
    fill("read full, too few", &mut drip("ambe"));
    fill("read full, nothing", &mut drip(""));

    pour("plain copy", 99, |tap| tap, drip("oak"));
    pour("both upgrades", 99, Funnel, Gush(drip("birch")));
    pour("only ReaderFrom", 99, Funnel, drip("birch"));
    pour("limit hides WriterTo", 99, Funnel, io::limit(Gush(drip("birch")), 4));
    pour("multi reader keeps WriterTo", 99, |tap| tap, io::multi_reader([Gush(drip("yew")).into()]));
    let short = io::copy_counted(&mut Tap { label: "short copy", room: 2 }, &mut drip("walnut")).unwrap_err();
    sayf!("short copy result: %d %v\n", short.done, short.error);

    io::write_string(&mut tap("string fallback"), "ink").unwrap();
    io::write_string(&mut Quill(tap("string upgrade")), "ink").unwrap();
    report("fan", io::write_string(&mut io::multi_writer([tap("fan first").into(), Quill(tap("fan second")).into()]), "wax"));
    report("short fan", io::multi_writer([Tap { label: "short fan", room: 1 }.into(), tap("never reached").into()]).write(b"wax"));

    let mut source: Iface<dyn Reader> = Ptr::new(Valve(drip("cinnamon"))).into();
    fill("read before close", &mut source);
    say!("upgrade to Closer:", source.assert_mut::<dyn Closer>().unwrap().close().unwrap_err());
    say!("limit hides Closer:", any!(io::limit(source.clone(), 1)).assert::<dyn Closer>().is_ok());
}
