//! The HTTP server: connections and shutdown. It logs nothing that a client sends.

mod failure;
mod pools;
mod query;
mod routes;
mod service;

use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
pub use service::{Limits, Service};
use tokio::net::TcpListener;

/// How long a connection may wait for its next request. Clients that keep connections open expect a minute.
const IDLE_TIME: Duration = Duration::from_secs(75);
/// The pause after a failed accept, which mostly means that no file descriptor is free.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// Serves until an interrupt or a termination signal, and then finishes the requests that are open.
pub fn run(address: SocketAddr, service: Service) -> io::Result<()> {
    // A panic's message may quote a user's text.
    std::panic::set_hook(Box::new(|panic| {
        crate::report(format_args!(
            "internal error at {}",
            panic.location().map(ToString::to_string).unwrap_or_default()
        ));
    }));
    let runtime =
        tokio::runtime::Builder::new_multi_thread().worker_threads(service.limits.threads).enable_all().build()?;
    let served = runtime.block_on(serve(address, service));
    runtime.shutdown_background();
    served
}

async fn serve(address: SocketAddr, service: Service) -> io::Result<()> {
    let grace = 2 * service.limits.time + Duration::from_secs(1);
    let (router, connections) = (routes::router(service), GracefulShutdown::new());
    let mut stop = std::pin::pin!(stop_signal()?);
    let listener = TcpListener::bind(address).await?;
    crate::report(format_args!("listening on http://{}", listener.local_addr()?));
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(IDLE_TIME);
    loop {
        tokio::select! {
            () = &mut stop => break,
            accepted = listener.accept() => match accepted {
                Ok((socket, _)) => {
                    // Without it answers are only slower.
                    let _ = socket.set_nodelay(true);
                    let connection = http.serve_connection(TokioIo::new(socket), TowerToHyperService::new(router.clone()));
                    tokio::spawn(connections.watch(connection));
                }
                Err(_) => tokio::time::sleep(ACCEPT_PAUSE).await,
            },
        }
    }
    drop(listener);
    crate::report(format_args!("finishing open requests"));
    // A client that never reads its answer must not keep the server alive.
    let _ = tokio::time::timeout(grace, connections.shutdown()).await;
    Ok(())
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}
