# English chat spellings: what is typed, in lower case, and what it stands for.
# A list gives several meanings, the usual one first, and the context chooses. A word that lists itself may be left.
# A file given with --chat has the same form.

# Letters and digits for words
u: you
r: are
c: see
y: why
b: be
n: [and, in]
d: the
k: [k, okay]
m: am
w: with
v: very
b4: before
be4: before
gr8: great
l8: late
l8r: later
m8: mate
h8: hate
w8: wait
str8: straight
2day: today
2nite: tonight
2night: tonight
2moro: tomorrow
2morrow: tomorrow
2mrw: tomorrow
2gether: together
4ever: forever
4eva: forever
4get: forget
4got: forgot
4u: for you
some1: someone
sum1: someone
any1: anyone
ne1: anyone
every1: everyone
no1: no one
cu: see you
cya: see you
ru: are you
ic: i see

# Pronouns
ur: [your, you're]
urs: yours
urself: yourself
yu: you
yuh: you
yew: you
ya: [you, ya, your]
yah: [yeah, you]
yo: [yo, your]
yr: [year, your]
yer: your
ure: you're
"u're": you're
"u'll": you'll
"u've": you've
"u'd": you'd
yall: y'all
ma: [my, ma]
mah: my
meh: [meh, me]
em: them
dem: them
dey: they
der: there
dere: there
dat: that
dats: that's
dis: this
diz: this
dese: these
dose: [dose, those]
da: the
tha: the
teh: the
de: [de, the]
tht: that
thts: that's
ths: this
thr: there
thm: them
evry: every
evryone: everyone
errbody: everybody
sumone: someone
sb: somebody
sth: something
smth: something
smthn: something
smthng: something
sumthin: something
sumthing: something
sumn: something
somethin: something
nothin: nothing
nuthin: nothing
nuttin: nothing
nthn: nothing
anythin: anything
everythin: everything
sum: [sum, some]
ppl: people
pple: people
peeps: people
wat: what
wut: what
wht: what
wot: what
wha: what
wats: what's
wuts: what's
wen: when
whn: when
wer: [where, were]
whr: where
wich: which
hw: [how, homework]
hu: who

# Contractions as they are spoken
gonna: going to
gunna: going to
gona: going to
gon: going to
finna: going to
wanna: want to
wana: want to
gotta: got to
hafta: have to
tryna: trying to
outta: out of
kinda: kind of
sorta: sort of
lotta: lot of
alot: a lot
lemme: let me
gimme: give me
dunno: don't know
dno: don't know
imma: i'm going to
ima: i'm going to
coulda: could have
shoulda: should have
woulda: would have
musta: must have
gotcha: got you
whatcha: what are you
cmon: come on
aint: ain't
dnt: don't
didnt: didn't
ddnt: didn't
cnt: can't
wnt: [want, won't]
innit: isn't it
wassup: what's up
wazzup: what's up
sup: what's up
aswell: as well
atleast: at least
infront: in front
incase: in case
noone: no one
thankyou: thank you
eachother: each other
bestfriend: best friend

# Small words
bc: because
bcs: because
bcz: because
bcuz: because
bcoz: because
bcos: because
becuz: because
becoz: because
cuz: because
coz: because
cos: because
cus: because
cz: because
cause: [cause, because]
abt: about
bout: about
tho: though
doe: [doe, though]
altho: although
thru: through
til: until
wit: [with, wit]
wid: with
wif: with
wiv: with
wth: [wth, with]
wo: without
witout: without
frm: from
fr: [fr, for]
fo: for
fer: for
fa: for
ta: [to, ta]
nd: and
bt: but
nt: not
jus: just
jst: just
juz: just
js: just
nw: now
rn: right now
agn: again
btwn: between
rly: really
rlly: really
realy: really
rili: really
srsly: seriously
def: definitely
deff: definitely
defo: definitely
prob: [probably, problem]
probs: [probably, problems]
prolly: probably
obv: obviously
obvs: obviously
esp: especially
totes: totally
mayb: maybe
mby: maybe
alrdy: already
alwys: always
nvr: never
neva: never
eva: ever
evr: ever
whateva: whatever
whatevs: whatever
watever: whatever
ova: over
afta: after
aftr: after
nuff: enough
enuf: enough
enuff: enough
mo: [more, mo]
lil: little
vry: very
bk: back
bck: back
bak: back
dwn: down
hre: here
nxt: next
lst: last
othr: other
anotha: another

# Verbs
luv: love
lov: love
lv: love
lyk: like
lik: like
lk: like
liek: like
kno: know
knw: know
noe: know
hav: have
hv: have
hve: have
haz: has
iz: is
wuz: was
waz: was
wz: was
bn: been
wil: will
wud: would
wld: would
cud: could
cld: could
shud: should
shld: should
shd: should
cn: can
gt: [get, got]
giv: give
mk: make
tk: take
tel: tell
sed: said
thnk: think
tink: think
fink: think
thot: [thot, thought]
ned: need
wrk: work
wk: week
tlk: talk
chk: check
txt: text
txting: texting
fone: phone
follo: follow
fllw: follow
folow: follow
goin: going
doin: doing
comin: coming
gettin: getting
lookin: looking
talkin: talking
sayin: saying
tryin: trying
havin: having
makin: making
playin: playing
thinkin: thinking
waitin: waiting
watchin: watching
workin: working
feelin: feeling
chillin: chilling
lovin: loving
livin: living
bein: being
freakin: freaking
fuckin: fucking
fkn: fucking
fckn: fucking
fking: fucking
fck: fuck
fuk: fuck
fk: fuck

# Time
tmrw: tomorrow
tmr: tomorrow
tmw: tomorrow
tmrrw: tomorrow
tmro: tomorrow
tomoz: tomorrow
tomoro: tomorrow
tomo: tomorrow
tdy: today
tonite: tonight
tnite: tonight
nite: night
yday: yesterday
mornin: morning
wknd: weekend
wkend: weekend
wks: weeks
yrs: years
hr: [hour, hr]
hrs: hours
mins: minutes
secs: seconds
bday: birthday
xmas: christmas

# Courtesy
pls: please
plz: please
plse: please
pleez: please
pliz: please
thx: thanks
thnx: thanks
thanx: thanks
thks: thanks
thnks: thanks
tnx: thanks
tks: thanks
ty: thank you
tysm: thank you so much
tyvm: thank you very much
yw: you're welcome
np: [np, no problem]
sry: sorry
srry: sorry
soz: sorry
congrats: congratulations
grats: congratulations
gn: good night
gnite: good night
hbd: happy birthday
yea: yeah
yeh: yeah
ye: [yeah, ye]
yup: [yup, "yes"]
yas: "yes"
naw: [naw, "no"]
kk: okay
okey: okay
okie: okay
aight: alright
ight: alright
alrite: alright

# Phrases
idk: i don't know
idc: i don't care
ik: i know
ikr: i know right
ily: i love you
ilu: i love you
ilysm: i love you so much
imy: i miss you
imo: in my opinion
imho: in my humble opinion
tbh: to be honest
btw: by the way
brb: be right back
bbl: be back later
gtg: got to go
g2g: got to go
ttyl: talk to you later
omw: on my way
lmk: let me know
hmu: hit me up
nvm: never mind
jk: just kidding
irl: in real life
afaik: as far as i know
iirc: if i recall correctly
wyd: what are you doing
wbu: what about you
hbu: how about you
hru: how are you
ofc: of course

# Nouns and adjectives
gud: good
gd: good
kool: cool
kewl: cool
rite: [right, rite]
ryt: right
tru: "true"
fav: favorite
fave: favorite
fam: [fam, family]
bf: boyfriend
gf: girlfriend
frnd: friend
frnds: friends
frens: friends
bro: [bro, brother]
brotha: brother
sis: [sis, sister]
sista: sister
gurl: girl
grl: girl
boi: boy
boyz: boys
guyz: guys
bby: baby
dawg: dog
pic: picture
pics: pictures
pix: pictures
vid: video
vids: videos
msg: message
msgs: messages
convo: conversation
acct: account
appt: appointment
govt: government
skool: school
skl: school
lyf: life
tym: time
thang: thing
ting: thing
betta: better
bettr: better
diff: [different, difference]
ez: easy
perf: perfect
gorg: gorgeous
awsm: awesome
beaut: beautiful
bcoming: becoming

# Spelled as they are said
deez: these
dood: dude
dayum: damn
dass: that's
thas: that's
fren: friend
luff: love
luvs: loves
luvd: loved
stoopid: stupid
whut: what
whatz: what's
waddup: what's up
wuddup: what's up
whassup: what's up
boutta: about to
bouta: about to
oughta: ought to
needa: need to
useta: used to
hadda: had to
lotsa: lots of
gotchu: got you
getcha: get you
betcha: bet you
dontcha: don't you
whaddya: what do you
iono: i don't know
idunno: i don't know
wudnt: wouldn't
cudnt: couldn't
shudnt: shouldn't
errday: every day
erryone: everyone
sumbody: somebody
sumtimes: sometimes
anyways: [anyways, anyway]
bkuz: because
kuz: because
bcause: because
bcus: because
deffo: definitely
defs: definitely
obvi: obviously
probly: probably
prbly: probably
awks: awkward
adorbs: adorable
preggo: pregnant
sesh: session
vacay: vacation
brekkie: breakfast
bball: basketball
anniv: anniversary
favs: favorites
faves: favorites

# Without their vowels
dwnld: download
rmx: remix
pwd: password
fwd: forward
rcvd: received
nmbr: number
smtms: sometimes
smthing: something
evrythng: everything
evrybdy: everybody
nthng: nothing
bttr: better
thngs: things
gng: going
wrkng: working
wtchng: watching
tgthr: together
bfr: before
b4n: bye for now
rmbr: remember
whts: what's
wthout: without
grp: group
prblm: problem
mrng: morning
ystrdy: yesterday
2moz: tomorrow
2mro: tomorrow
2mr: tomorrow

# Run together
abit: a bit
alil: a little
alittle: a little
forreal: for real
goodluck: good luck
goodmorning: good morning
gmorning: good morning
loveyou: love you
missyou: miss you
thanku: thank you
ofcourse: of course
highschool: high school
bestfriends: best friends
followback: follow back
follback: follow back
folback: follow back
infact: in fact
inspite: in spite
upto: up to
everytime: every time
