//! Shows on standard error what long work is doing.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::base::monitor::Monitor;

const QUIET_START: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum When {
    /// Once the work has taken a second
    Auto,
    /// Every stage, from the start
    Always,
    Never,
}

struct Line {
    when: When,
    is_terminal: bool,
    start: Instant,
    stage: String,
    fraction: f64,
    is_on_screen: bool,
}

impl Line {
    fn set(&mut self, stage: &str, fraction: f64) {
        self.fraction = fraction;
        if self.stage != stage {
            self.stage = stage.into();
            if self.when == When::Always {
                self.draw();
            }
        }
    }

    fn draw(&mut self) {
        let mut text = format!("[{:5.1} s] {}", self.start.elapsed().as_secs_f64(), self.stage);
        if self.fraction > 0.0 {
            text += &format!(" {:.0} %", 100.0 * self.fraction);
        }
        self.is_on_screen = self.is_terminal;
        let _ = match self.is_terminal {
            true => write!(io::stderr(), "\r{text:78.78}"),
            false => writeln!(io::stderr(), "{text}"),
        };
    }
}

/// A thread does the drawing, so that the clock runs through stages that report nothing.
pub struct Progress {
    line: Arc<Mutex<Line>>,
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

fn with<T>(line: &Mutex<Line>, action: impl FnOnce(&mut Line) -> T) -> Option<T> {
    line.lock().ok().map(|mut line| action(&mut line))
}

impl Progress {
    pub fn start(when: When) -> Self {
        let is_terminal = io::stderr().is_terminal();
        let line = Arc::new(Mutex::new(Line {
            when,
            is_terminal,
            start: Instant::now(),
            stage: String::new(),
            fraction: 0.0,
            is_on_screen: false,
        }));
        let painter = (when != When::Never).then(|| {
            let (line, (stop, stopped)) = (line.clone(), mpsc::channel());
            let period = Duration::from_millis(if is_terminal { 100 } else { 2000 });
            let paint = move || {
                let mut pause = if when == When::Auto { QUIET_START } else { period };
                while stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                    with(&line, Line::draw);
                    pause = period;
                }
            };
            (stop, thread::spawn(paint))
        });
        Self { line, painter }
    }

    pub fn stage(&self, stage: &str) {
        with(&self.line, |line| line.set(stage, 0.0));
    }

    /// Receives the library's own stages.
    pub fn monitor(&self) -> Monitor {
        let line = self.line.clone();
        Monitor(Some(Arc::new(move |stage, fraction| {
            with(&line, |line| line.set(&stage.to_string_lossy(), fraction));
            true
        })))
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, painter)) = self.painter.take() {
            drop(stop);
            let _ = painter.join();
        }
        if with(&self.line, |line| line.is_on_screen) == Some(true) {
            let _ = write!(io::stderr(), "\r{:78}\r", "");
        }
    }
}
