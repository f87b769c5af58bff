//! The choices that all questions share, and the limit on each. docs/cli.md lists the limits.

use std::io::{self, Read};
use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;
use std::{panic, thread};

use pqtri_core::{Budget, Cost, Watch};
use pqtri_engines::Engine;
use pqtri_geometry::Digits;
use pqtri_reader::internal::Letters;
use pqtri_reader::{Limits, Notation, Reader, decode};
use rug::float::{FreeCache, free_cache};

use crate::{Error, Unfit};

/// How questions are answered. Each function of the crate `pqtri` is a method here.
///
/// ```
/// # use pqtri_answers::Settings;
/// # use pqtri_engines::Engine;
/// let settings = Settings::default().engine(Engine::Recursion);
/// assert_eq!(settings.equation("C=60".parse()?)?.to_string(), "b^2 - a*b + a^2 - c^2");
/// # Ok::<(), pqtri_answers::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Settings {
    pub(crate) engine: Engine,
    pub(crate) digits: Digits,
    notation: Notation,
    letters: Letters,
    pub(crate) is_unlimited: bool,
    pub(crate) watch: Watch,
    /// Whether the caller holds the watch, and so can cancel.
    is_watched: bool,
    /// Within one question, what the reading of its texts has cost so far.
    pub(crate) reading: Option<Arc<Budget>>,
}

/// The limit on a question that has none of its own.
pub(crate) const USUAL: Cost = Cost::seconds(30.0).with_memory(4e9).with_output(4e9);

/// Work of up to so many estimated seconds stays on the caller's thread, even if it can be cancelled.
const QUICK_SECONDS: f64 = 0.1;

/// How long a caller sleeps between two looks at longer work.
const PAUSE: Duration = Duration::from_millis(2);

/// As much as a main thread has, for which the limits on depth were set.
const STACK_BYTES: usize = 8 << 20;

impl Default for Settings {
    fn default() -> Self {
        Self {
            engine: Engine::FASTEST,
            digits: Digits::DEFAULT,
            notation: Notation::Usual,
            letters: Letters::default(),
            is_unlimited: false,
            watch: Watch::default(),
            is_watched: false,
            reading: None,
        }
    }
}

impl Settings {
    /// Computes f with this engine. All give the same answers.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Rounds irrational numbers to so many significant digits, all of them correct.
    pub fn digits(self, digits: Digits) -> Self {
        Self { digits, ..self }
    }

    /// Reads equations in this notation.
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Has a letter in an equation stand for an expression in the sides, as the paper's x does for `b/a`.
    ///
    /// # Errors
    /// The letter is none of a to z and A to Z, or has a value already, or the value is no rational expression.
    pub fn letter(self, letter: char, value: &str) -> Result<Self, Error> {
        if !letter.is_ascii_alphabetic() {
            return Err(Unfit::NoLetter.into());
        } else if self.letters.has(letter) {
            return Err(Unfit::LetterTwice(letter).into());
        }
        // With its brackets it is read just as it will be within an equation.
        let alone = Letters::default().with(letter, value);
        let read = self.read(|reader| {
            let unread = |error| Error::unread("value of a letter", &[value], error);
            reader.letters(&Letters::default()).equation(value).map_err(unread)?;
            Ok(reader.letters(&alone).equation(&format!("{letter}*{letter}")).ok())
        })?;
        match read.and_then(|equation| equation.into_rational()) {
            Some(_) => Ok(Self { letters: self.letters.with(letter, value), ..self }),
            _ => Err(Unfit::NoLetter.into()),
        }
    }

    /// Lifts the limits on size and on estimated time.
    pub fn unlimited(self) -> Self {
        Self { is_unlimited: true, ..self }
    }

    /// Lets another thread follow a question, and cancel it. Give each question a watch of its own.
    ///
    /// The watch also serves for writing the answer, where that is work: an equation, or a list of triples.
    pub fn watched_by(self, watch: &Watch) -> Self {
        Self { watch: watch.clone(), is_watched: true, ..self }
    }

    /// The most bytes that the text of an equation may have.
    pub fn most_bytes(&self) -> usize {
        self.reading_limits().bytes()
    }

    /// The text of a file in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    /// It cannot be read, or is too long. No more is read than it takes to see that.
    pub fn text_of(&self, file: impl Read) -> Result<String, Error> {
        let mut bytes = Vec::new();
        file.take((self.most_bytes() as u64).saturating_add(1)).read_to_end(&mut bytes)?;
        self.reading_limits().admit_bytes(bytes.len())?;
        Ok(decode(&bytes).into_owned())
    }

    /// Runs a `Plan` of checks on the paper, the engines and the answers, and gives its `Report`.
    ///
    /// # Errors
    /// The plan has no ratio, is past a limit, or needs Coq and cannot use it. A check that
    /// fails is no error: the report says so.
    pub fn verify<P: Verification>(&self, plan: &P) -> Result<P::Report, Error> {
        plan.run_with(self)
    }

    pub(crate) fn reader<'a>(&'a self, budget: &'a Budget) -> Reader<'a> {
        Reader::new(self.reading_limits(), budget).notation(self.notation).letters(&self.letters)
    }

    fn reading_limits(&self) -> Limits {
        if self.is_unlimited { Limits::LIFTED } else { Limits::STANDARD }
    }
}

/// What only our own crates need. It is not offered.
#[doc(hidden)]
impl Settings {
    /// The watch of the question.
    pub fn watch(&self) -> &Watch {
        &self.watch
    }

    /// The settings for one question, whose texts and whose work draw on one budget.
    pub fn for_one_question(&self) -> Self {
        Self { reading: Some(self.budget(USUAL).into()), ..self.clone() }
    }

    /// A budget with this limit, unless the limits are lifted. The reading is already paid from it.
    pub fn budget(&self, limit: Cost) -> Budget {
        let read = self.reading.as_ref().map_or(0.0, |budget| budget.spent().seconds);
        Budget::watched((!self.is_unlimited).then_some(limit), &self.watch).after(read)
    }

    /// Does the work of one question, within one budget.
    ///
    /// The work looks at the watch between its steps, but one step in GMP or MPFR can take many
    /// seconds. So if the caller can cancel, and the work turns out not to be quick, it starts
    /// again on a thread of its own. The caller can then leave at any moment.
    pub fn ask<T: Send + 'static>(
        &self,
        limit: Cost,
        work: impl Fn(&Self, &Budget) -> Result<T, Error> + Clone + Send + 'static,
    ) -> Result<T, Error> {
        self.watch.proceed()?;
        if self.is_watched {
            let quick = Self { watch: self.watch.impatient(QUICK_SECONDS), ..self.clone() };
            match self.attempt(&quick.budget(limit), &work) {
                Err(Error::Cancelled) => {}
                answer => return answer,
            }
            let (settings, work) = (self.clone(), work.clone());
            if let Ok(worker) = spawn(move || settings.attempt(&settings.budget(limit), &work)) {
                return self.wait_for(worker);
            }
        }
        self.attempt(&self.budget(limit), &work)
    }

    /// Cancelled work may end in any way, since it leaves out what it can do without.
    fn attempt<T>(
        &self,
        budget: &Budget,
        work: &impl Fn(&Self, &Budget) -> Result<T, Error>,
    ) -> Result<T, Error> {
        budget.watch().restart();
        let answer = work(self, budget);
        budget.watch().proceed()?;
        answer
    }

    fn wait_for<T>(&self, worker: thread::JoinHandle<Result<T, Error>>) -> Result<T, Error> {
        while !worker.is_finished() {
            self.watch.proceed()?;
            thread::sleep(PAUSE);
        }
        worker.join().unwrap_or_else(|panic| panic::resume_unwind(panic))
    }
}

/// Starts work on a thread of its own, which frees MPFR's cache before it ends.
pub fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<thread::JoinHandle<T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
        let answer = work();
        free_cache(FreeCache::Local);
        answer
    })
}

/// A plan of checks. They stand above this crate, since they check its answers.
pub trait Verification {
    /// What a run finds.
    type Report;

    /// Runs the checks.
    fn run_with(&self, settings: &Settings) -> Result<Self::Report, Error>;
}

impl<P: Deref<Target: Verification>> Verification for P {
    type Report = <P::Target as Verification>::Report;

    fn run_with(&self, settings: &Settings) -> Result<Self::Report, Error> {
        self.deref().run_with(settings)
    }
}
