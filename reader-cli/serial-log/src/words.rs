//! The words that say something about the bytes beside them.

use crate::Direction::{self, Reply, Request};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Word {
    /// Names a direction wherever it stands in a label: `TX`.
    Mark(Direction),
    /// Names a direction only at the end of a label: `read:`, but not `Read block 4:`.
    Verb(Direction),
    /// An end of the line, with the direction of what it sends: `host`.
    Party(Direction),
    To,
    From,
    /// Comes before a number that is no byte: `len`.
    Count,
    /// Comes after a number that is no byte: `ms`.
    Unit,
    /// Says nothing: `data`, `DEBUG`.
    Filler,
    Other,
}

impl Word {
    pub(crate) fn of(word: &str) -> Self {
        match word {
            "OUT" | "W" => return Self::Verb(Request),
            "IN" | "R" => return Self::Verb(Reply),
            _ => {}
        }
        let mut buffer = [0; 24];
        let Some(lower) = buffer.get_mut(..word.len()) else { return Self::Other };
        lower.copy_from_slice(word.as_bytes());
        lower.make_ascii_lowercase();
        let word = str::from_utf8(lower).unwrap_or_default();
        let word = word.trim_end_matches(|c: char| c.is_ascii_digit());
        match Self::exactly(word) {
            Self::Other => Self::compound(word).unwrap_or(Self::Other),
            known => known,
        }
    }

    /// A mark inside a name: `tx_buf`, `SendData`, `uart_rx`.
    fn compound(word: &str) -> Option<Self> {
        const ENDINGS: [&str; 9] = ["data", "buf", "buffer", "frame", "bytes", "packet", "数据", "命令", "帧"];
        let stem = ENDINGS.iter().find_map(|ending| word.strip_suffix(ending)).unwrap_or(word);
        let last = stem.trim_end_matches('_').rsplit('_').next()?;
        Some(Self::exactly(last)).filter(|word| matches!(word, Self::Mark(_)))
    }

    fn exactly(word: &str) -> Self {
        match word {
            "tx" | "txd" | "send" | "sent" | "sending" | "snd" | "transmit" | "transmitted" | "request" | "req"
            | "outgoing" | "发" | "发送" | "發" | "發送" | "请求" => Self::Mark(Request),
            "rx" | "rxd" | "recv" | "rcv" | "rcvd" | "recvd" | "receive" | "received" | "receiving" | "response"
            | "resp" | "rsp" | "reply" | "answer" | "incoming" | "收" | "接收" | "收到" | "响应" | "应答" | "返回"
            | "回复" => Self::Mark(Reply),
            "write" | "wrote" | "written" | "writing" | "command" | "cmd" | "写" => Self::Verb(Request),
            "read" | "got" | "读" => Self::Verb(Reply),
            "host" | "pc" | "master" | "mcu" => Self::Party(Request),
            "reader" | "device" | "dev" | "slave" | "module" => Self::Party(Reply),
            "to" => Self::To,
            "from" => Self::From,
            "len" | "length" | "size" | "count" | "n" | "长度" => Self::Count,
            "byte" | "bytes" | "ms" | "us" | "µs" | "more" | "字节" => Self::Unit,
            "data" | "hex" | "frame" | "packet" | "raw" | "buf" | "buffer" | "bytearray" | "fromhex" | "serial"
            | "uart" | "com" | "ttyusb" | "ttyacm" | "ttys" | "debug" | "trace" | "info" | "am" | "pm" | "utc"
            | "数据" => Self::Filler,
            _ => Self::Other,
        }
    }
}
