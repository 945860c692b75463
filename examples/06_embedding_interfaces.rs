//! A ship's log: one file is a reader, a writer, a lock and a closer.

use goiface::prelude::*;

#[interface]
trait Reader {
    fn read(&self) -> &str;
}

#[interface]
trait Writer {
    fn write(&mut self, line: &str);
}

#[interface]
trait Locker {
    fn lock(&mut self);
    fn unlock(&mut self);
}

// Go: type ReadWriter interface { Reader; Writer }. Supertraits embed.
#[interface]
trait ReadWriter: Reader + Writer {}

#[interface]
trait File: ReadWriter + Locker {
    fn close(&mut self);
}

// `File` does not embed this one, but has its method.
#[interface]
trait Closer {
    fn close(&mut self);
}

#[derive(Implements, Default)]
struct Log(String);

#[methods]
impl Log {
    fn read(&self) -> &str {
        &self.0
    }
    fn write(&mut self, line: &str) {
        self.0 += line;
    }
    fn lock(&mut self) {
        println!("locked");
    }
    fn unlock(&mut self) {
        println!("unlocked");
    }
    fn close(&mut self) {
        println!("closed at {} bytes", self.0.len());
    }
}

// A function asks for no more than it needs.
fn note_weather(log: &mut (impl Writer + Locker)) {
    log.lock();
    log.write("Wind west, rising.");
    log.unlock();
}

fn main() {
    let mut file: Iface<dyn File> = Log::default().into();

    // An interface value passes for each interface that its own embeds.
    note_weather(&mut file);
    println!("{}", file.read());

    // Go: var closer Closer = file. `upcast` reaches any interface with fewer methods.
    let mut closer = file.upcast::<dyn Closer>();
    closer.close();

    // Going the other way can fail, so it is an assertion.
    println!("still a file: {}", closer.assert::<dyn File>().is_ok());
}
