//! Ctrl-C and SIGTERM.

use active_flux_toolkit::{Error, Interrupt, Result};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// A flag that both signals raise. Neither ends the process, however often it comes, because
/// launchers and `timeout` pass a signal on to a process that may already have it.
pub fn listen() -> Result<Interrupt> {
    let interrupt = Interrupt::default();
    let failed = |error| Error::failed(format!("cannot listen for signals: {error}"));
    for signal in [SIGINT, SIGTERM] {
        flag::register(signal, interrupt.0.clone()).map_err(failed)?;
    }
    // With a listener, a limit on the size of files is an error to report, and no sudden death.
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGXFSZ, Interrupt::default().0).map_err(failed)?;
    Ok(interrupt)
}
