#include "rows.h"

namespace twinlens::bench {

Peer analysisPeer(const Stream&) { return {}; }
Peer rectifyPeer(Scan&) { return {}; }
Peer colourFilterPeer(Scan&) { return {}; }
Peer greyFilterPeer(Scan&) { return {}; }
Peer lookPeer(Scan&) { return {}; }

}  // namespace twinlens::bench
