//! A proofreading service. Plug-ins check a document on threads of their own, and the host finds out
//! at run time which optional abilities each has. No plug-in names an interface of the host.

mod host {
    use goiface::errors::{self, AnyError};
    use goiface::fmt::errorf;
    use goiface::prelude::*;
    use std::sync::mpsc;

    /// All that a plug-in must have. `Send` lets it move to a thread.
    #[interface]
    pub trait Plugin: Send {
        fn name(&self) -> &str;
        fn check(&mut self, line: &str) -> Option<String>;
    }

    // The optional abilities are private: only the host needs to know them.
    #[interface]
    trait Configurable {
        fn configure(&mut self, setting: &Any) -> Result<(), AnyError>;
    }
    #[interface]
    trait Fixer {
        fn fix(&self, line: &str) -> String;
    }
    #[interface]
    trait Summariser {
        fn summary(&self) -> String;
    }

    #[derive(Default)]
    pub struct Host {
        plugins: Vec<Iface<dyn Plugin>>,
    }

    impl Host {
        pub fn install(&mut self, plugin: impl Into<Iface<dyn Plugin>>) {
            self.plugins.push(plugin.into());
        }

        /// Applies every setting that it can, and reports all the others at once.
        pub fn configure(&mut self, settings: &[(&str, Any)]) -> Result<(), AnyError> {
            let faults = settings.iter().filter_map(|(name, setting)| {
                let outcome = self.configure_one(name, setting);
                outcome.err().map(|cause| errorf!("configure %s: %w", name, cause))
            });
            let all = errors::join(faults);
            if all.is_nil() { Ok(()) } else { Err(all) }
        }

        fn configure_one(&mut self, name: &str, setting: &Any) -> Result<(), AnyError> {
            let plugin = self.plugins.iter_mut().find(|plugin| plugin.name() == name);
            let plugin = plugin.ok_or_else(|| errors::new("no such plug-in"))?;
            plugin.assert_mut::<dyn Configurable>().map_err(errors::from_std)?.configure(setting)
        }

        /// Each plug-in reads the whole document on its own thread.
        pub fn check(&mut self, document: &[&str]) -> Vec<String> {
            let (sender, findings) = mpsc::channel();
            std::thread::scope(|scope| {
                for plugin in &mut self.plugins {
                    let sender = sender.clone();
                    scope.spawn(move || {
                        for (number, line) in (1..).zip(document) {
                            if let Some(finding) = plugin.check(line) {
                                sender.send(format!("line {number}: {finding} ({})", plugin.name())).unwrap();
                            }
                        }
                    });
                }
            });
            let mut findings: Vec<_> = findings.try_iter().collect();
            findings.sort();
            findings
        }

        pub fn fix(&self, line: &str) -> String {
            let fixers = self.plugins.iter().filter_map(|plugin| plugin.assert::<dyn Fixer>().ok());
            fixers.fold(line.to_owned(), |line, fixer| fixer.fix(&line))
        }

        pub fn report(&self) {
            for plugin in &self.plugins {
                let text = type_switch!(v = plugin {
                    dyn Summariser => v.summary(),
                    dyn Fixer => "fixes what it finds".into(),
                    _ => "has nothing to add".into(),
                });
                println!("{}: {text}", plugin.name());
            }
        }
    }
}

mod plugins {
    use goiface::errors::AnyError;
    use goiface::fmt::errorf;
    use goiface::prelude::*;

    /// A plug-in gets its `name` by embedding this.
    #[derive(Implements)]
    pub struct Named(pub &'static str);

    #[methods]
    impl Named {
        pub fn name(&self) -> &str {
            self.0
        }
    }

    #[derive(Implements)]
    pub struct LineLength {
        #[embed]
        pub named: Named,
        pub limit: usize,
    }

    #[methods]
    impl LineLength {
        pub fn check(&self, line: &str) -> Option<String> {
            (line.len() > self.limit).then(|| format!("longer than {}", self.limit))
        }

        pub fn configure(&mut self, setting: &Any) -> Result<(), AnyError> {
            self.limit = type_switch!(v = setting {
                i32 if *v > 0 => *v as usize,
                &str => v.parse().map_err(goiface::errors::from_std)?,
                _ => return Err(errorf!("the limit cannot be the %T %[1]v", v)),
            });
            Ok(())
        }
    }

    #[derive(Implements)]
    pub struct Spacing(#[embed] pub Named);

    #[methods]
    impl Spacing {
        pub fn check(&self, line: &str) -> Option<String> {
            (self.fix(line) != line).then(|| "stray spaces".into())
        }

        pub fn fix(&self, line: &str) -> String {
            line.split_whitespace().collect::<Vec<_>>().join(" ")
        }
    }

    #[derive(Implements)]
    pub struct WordCount {
        #[embed]
        pub named: Named,
        pub words: usize,
    }

    #[methods]
    impl WordCount {
        pub fn check(&mut self, line: &str) -> Option<String> {
            self.words += line.split_whitespace().count();
            None
        }

        pub fn summary(&self) -> String {
            format!("{} words", self.words)
        }
    }

    /// Wraps any plug-in. Since it embeds the plug-in's own type, every ability comes through.
    #[derive(Implements)]
    pub struct Renamed<P> {
        #[embed]
        pub plugin: P,
        pub name: &'static str,
    }

    #[methods]
    impl<P> Renamed<P> {
        pub fn name(&self) -> &str {
            self.name
        }
    }
}

use goiface::any;
use plugins::{LineLength, Named, Renamed, Spacing, WordCount};

fn main() {
    let mut host = host::Host::default();
    let length = || LineLength { named: Named("length"), limit: 80 };
    host.install(length());
    host.install(Renamed { plugin: length(), name: "headline" });
    host.install(Spacing(Named("spacing")));
    host.install(WordCount { named: Named("count"), words: 0 });

    let settings = [
        ("length", any!(30)),
        ("headline", any!("20")),
        ("length", any!(2.5)),
        ("count", any!(1)),
        ("rhyme", any!(true)),
    ];
    if let Err(error) = host.configure(&settings) {
        println!("{error}");
    }

    let document = ["The tide came  in ", "and took the sandcastle with it", "before anyone had a look"];
    for finding in host.check(&document) {
        println!("{finding}");
    }
    println!("fixed: {:?}", host.fix(document[0]));
    host.report();
}
