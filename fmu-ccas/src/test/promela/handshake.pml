/*
 * The handshake of Guard, Claims and Peer, for three ships. HandshakeTest runs it; by hand:
 *
 *   spin -DFAULT=0 -a handshake.pml && cc -O1 -DSAFETY -DNOREDUCE -o pan pan.c && ./pan
 *
 * Water is two cells of space and time, and a claim is any set of them, as bits.
 * The air keeps all that was ever sent, and hands any of it to any ship at any time, or never.
 * That is every pattern of loss, duplication and reordering.
 * Who gives way is chosen anew for each answer, so the result holds for any traffic rules.
 *
 * To keep the states few, the air is worse than a real one: it is taken to hold a refusal of every
 * ask, and a grant of every ask that is over, whether or not they were sent.
 *
 * Assumed: ships enter in water of their own, all are within reach, and none calls Guard.seize.
 * A stale report can still show a neighbour in the own water, so Guard.concede is in the model.
 */
#define ONE_GRANT_IS_ENOUGH 1 /* the silence of the third ship counts as consent */
#define ASK_IS_KEPT         2 /* a ship that gives way grants, but does not withdraw */
#define NUMBER_IS_IGNORED   3 /* an answer to an old ask counts for the new one */
#ifndef FAULT
#define FAULT 0
#endif

#define SHIPS 3
#define ASKS 3 /* in all, however they are shared among the ships */

/* A ship's reports, in the order of their times: 2n - 1 while ask n is open, and 2n after that. */
#define ASKS_IN(report) ((report) % 2 == 1)
#define NUMBER(report) (((report) + 1) / 2)

/* What a ship has to do with a neighbour. */
typedef Peer {
  byte heard;   /* its newest report; if that asks, it is in Guard.requests */
  bool granted; /* Request.granted */
  bool agrees;  /* Guard.answers: it has granted the own ask */
  bool onAir    /* its grant of the open own ask has been sent */
}

typedef Ship {
  byte held;
  byte report;
  byte asked[ASKS + 1]; /* on the air: the claim of each number */
  byte heldAt[ASKS + 1]; /* and the claim that it held while that ask was open */
  Peer peer[SHIPS]
}

Ship ships[SHIPS];
byte asks;

#define NEXT ((_pid + 1) % SHIPS)
#define LAST ((_pid + 2) % SHIPS)
#define OWN ships[_pid]
#define OWN_ASK (ASKS_IN(OWN.report) -> OWN.asked[NUMBER(OWN.report)] : 0)
#define ITS_ASK(ship) ships[ship].asked[NUMBER(OWN.peer[ship].heard)]

#define ITS_HELD(ship) ships[ship].heldAt[NUMBER(OWN.peer[ship].heard)]

/* Guard.withdraw, which is also what a lapse does. */
inline withdraw() {
  OWN.report = 2 * NUMBER(OWN.report);
  OWN.peer[NEXT].agrees = false;
  OWN.peer[LAST].agrees = false;
  OWN.peer[NEXT].onAir = false;
  OWN.peer[LAST].onAir = false
}

/* Guard.ask: the next number replaces the open ask. */
inline ask(claim) {
  withdraw();
  asks++;
  OWN.report++;
  OWN.asked[NUMBER(OWN.report)] = claim;
  OWN.heldAt[NUMBER(OWN.report)] = OWN.held
}

/* Guard.answer looks at a request until it is granted: a refusal is not final, and a grant is. */
#define OPEN(ship) (ASKS_IN(OWN.peer[ship].heard) && !OWN.peer[ship].granted)

inline grant(ship) {
  OWN.peer[ship].granted = true;
  if
  :: OWN.peer[ship].heard == ships[ship].report -> ships[ship].peer[_pid].onAir = true
  :: else
  fi
}

inline answer(ship, givesWay) {
  if
  :: (ITS_ASK(ship) & OWN.held) || ((ITS_ASK(ship) & OWN_ASK) && !givesWay) -> skip
  :: else ->
     if
     :: (ITS_ASK(ship) & OWN_ASK) && FAULT != ASK_IS_KEPT -> withdraw()
     :: else
     fi;
     grant(ship)
  fi
}

/* Peer.after drops stale reports. A newer one replaces the request, or calls Guard.forget. */
#define REPORT(ship, sent) \
  :: d_step { \
       OWN.peer[ship].heard < sent && sent <= ships[ship].report -> \
       OWN.peer[ship].heard = sent; \
       OWN.peer[ship].granted = false \
     }

/* Guard.hear of an answer, which is taken in however old its bulletin is. */
inline hear(ship, number, yes) {
  if
  :: number == NUMBER(OWN.report) || FAULT == NUMBER_IS_IGNORED ->
     OWN.peer[ship].agrees = OWN.peer[ship].agrees || yes
  :: else
  fi
}

#define ARRIVALS(ship, number) \
  REPORT(ship, 2 * number - 1) \
  REPORT(ship, 2 * number) \
  :: d_step { ASKS_IN(OWN.report) && number < NUMBER(OWN.report) -> hear(ship, number, true) }

#define NEIGHBOUR(ship) \
  ARRIVALS(ship, 1) ARRIVALS(ship, 2) ARRIVALS(ship, 3) \
  :: d_step { OWN.peer[ship].onAir -> hear(ship, NUMBER(OWN.report), true) } \
  :: d_step { ASKS_IN(OWN.report) -> hear(ship, NUMBER(OWN.report), false) } \
  :: d_step { OPEN(ship) -> answer(ship, false) } \
  :: d_step { OPEN(ship) -> answer(ship, true) } \
  :: d_step { OPEN(ship) && (ITS_HELD(ship) & OWN.held) -> grant(ship) } /* Parting, at its laxest */

/* Guard.settle */
#define GRANTS (OWN.peer[NEXT].agrees + OWN.peer[LAST].agrees)
#define SETTLED (GRANTS == 2 || (GRANTS == 1 && FAULT == ONE_GRANT_IS_ENOUGH))

inline hold() {
  OWN.held = OWN_ASK;
  withdraw();
  assert(!(OWN.held & (ships[NEXT].held | ships[LAST].held)))
}

/* Ships are alike, so it is no loss that they first ask in the order of their numbers. */
#define MAY_ASK (asks < ASKS && (_pid == 0 || ships[LAST].report > 0))

active [SHIPS] proctype guard() {
end:
  do
  :: d_step { MAY_ASK -> ask(1) }
  :: d_step { MAY_ASK && asks > 0 -> ask(2) } /* the cells are alike too */
  :: d_step { MAY_ASK -> ask(3) }
  :: d_step { ASKS_IN(OWN.report) -> withdraw() }
  :: d_step { SETTLED -> hold() }
  NEIGHBOUR(NEXT)
  NEIGHBOUR(LAST)
  od
}
