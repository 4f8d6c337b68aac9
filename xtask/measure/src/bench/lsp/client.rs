//! A client of the Language Server Protocol that notes when each message arrives.

use std::error::Error;
use std::fmt;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value, json};

use crate::bench::resident_bytes;

pub(in crate::bench) struct Client {
    process: Child,
    input: ChildStdin,
    messages: Receiver<(Vec<u8>, Instant)>,
    last_id: u64,
    limit: Duration,
    deadline: Instant,
    /// When its process was started.
    pub(in crate::bench) started: Instant,
}

/// A part of a message, and when its last byte came: the client's own parsing is not timed.
pub(in crate::bench) struct Answer {
    pub(in crate::bench) value: Value,
    pub(in crate::bench) arrived: Instant,
}

/// The server has used up the time for a row.
#[derive(Debug)]
pub(super) struct TimeIsUp(pub(super) Duration);

impl Client {
    pub(super) fn spawn(command: &mut Command, log: &Path, limit: Duration) -> Result<Client> {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(File::create(log)?);
        let started = Instant::now();
        let mut process = command.spawn().with_context(|| format!("cannot run {command:?}"))?;
        let (input, output) =
            process.stdin.take().zip(process.stdout.take()).context("no pipes")?;
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            let mut output = BufReader::new(output);
            while let Some(body) = read_body(&mut output)
                && sender.send((body, Instant::now())).is_ok()
            {}
        });
        Ok(Client {
            process,
            input,
            messages,
            last_id: 0,
            limit,
            deadline: started + limit,
            started,
        })
    }

    /// Gives the server the whole time limit again.
    pub(in crate::bench) fn renew_time(&mut self) {
        self.deadline = Instant::now() + self.limit;
    }

    pub(in crate::bench) fn notify(&mut self, method: &str, params: Value) -> Result<()> {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }))
    }

    pub(in crate::bench) fn request(&mut self, method: &str, params: Value) -> Result<Answer> {
        self.last_id += 1;
        let id = self.last_id;
        self.send(json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }))?;
        let mut response = self.await_message(|it| it["id"] == id && it["method"].is_null())?;
        ensure!(response.value["error"].is_null(), "{method} failed: {}", response.value["error"]);
        Ok(Answer { value: response.value["result"].take(), ..response })
    }

    /// Drops messages until one is wanted.
    pub(super) fn await_message(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Result<Answer> {
        loop {
            let message = self.receive(self.deadline)?.ok_or(TimeIsUp(self.limit))?;
            if is_wanted(&message.value) {
                return Ok(message);
            }
        }
    }

    /// Does nothing for a while, as between two keystrokes.
    pub(in crate::bench) fn pause(&mut self, time: Duration) -> Result<()> {
        let end = Instant::now() + time;
        while self.receive(end)?.is_some() {}
        Ok(())
    }

    /// Waits until the server has used under a twentieth of a core for two seconds, so that its
    /// indexing does not count against later rows. Gives the time at which that rest began.
    pub(in crate::bench) fn await_rest(&mut self) -> Result<Instant> {
        const STEP: Duration = Duration::from_millis(200);
        const STEPS: usize = 10;
        const MOST_TICKS: u64 = 10;
        let mut samples = vec![(self.ticks()?, Instant::now())];
        while Instant::now() < self.deadline {
            self.pause(STEP)?;
            samples.push((self.ticks()?, Instant::now()));
            if let Some([first, .., last]) = samples.last_chunk::<{ STEPS + 1 }>()
                && last.0 - first.0 < MOST_TICKS
            {
                return Ok(first.1);
            }
        }
        Err(TimeIsUp(self.limit).into())
    }

    pub(in crate::bench) fn resident_bytes(&self) -> Result<usize> {
        resident_bytes(&self.process.id().to_string())
    }

    /// Ends the server in the way that lets it save its caches.
    pub(in crate::bench) fn shut_down(mut self) -> Result<()> {
        self.renew_time();
        self.request("shutdown", Value::Null)?;
        self.notify("exit", Value::Null)?;
        while self.process.try_wait()?.is_none() && Instant::now() < self.deadline {
            thread::sleep(Duration::from_millis(20));
        }
        Ok(())
    }

    /// The processor time that the server has used, in hundredths of a second.
    fn ticks(&self) -> Result<u64> {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.process.id()))?;
        let after_name = stat.rsplit(')').next().unwrap_or_default().split_whitespace();
        after_name.skip(11).take(2).map(|it| Ok(it.parse::<u64>()?)).sum()
    }

    /// The next message before `end`. A request of the server is also given an empty answer.
    fn receive(&mut self, end: Instant) -> Result<Option<Answer>> {
        let Some(left) = end.checked_duration_since(Instant::now()) else { return Ok(None) };
        let (body, arrived) = match self.messages.recv_timeout(left) {
            Ok(message) => message,
            Err(RecvTimeoutError::Timeout) => return Ok(None),
            Err(RecvTimeoutError::Disconnected) => bail!("the server has ended"),
        };
        let value: Value = serde_json::from_slice(&body)?;
        if !value["method"].is_null() && !value["id"].is_null() {
            self.send(json!({ "jsonrpc": "2.0", "id": value["id"], "result": null }))?;
        }
        Ok(Some(Answer { value, arrived }))
    }

    fn send(&mut self, message: Value) -> Result<()> {
        let body = message.to_string();
        let frame = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.input.write_all(frame.as_bytes()).context("the server has ended")
    }
}

fn read_body(output: &mut impl BufRead) -> Option<Vec<u8>> {
    let headers = output.by_ref().lines().map_while(Result::ok).take_while(|it| !it.is_empty());
    let lengths = headers.filter_map(|it| it.strip_prefix("Content-Length: ")?.parse().ok());
    let mut body = vec![0; lengths.last()?];
    output.read_exact(&mut body).ok().map(|()| body)
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

impl fmt::Display for TimeIsUp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the server took more than {} s", self.0.as_secs())
    }
}

impl Error for TimeIsUp {}
