# Spanish chat spellings: what is typed, in lower case, and what it stands for.
# A list gives several meanings, the usual one first, and the context chooses. A word that lists itself may be left.
# A file given with --chat has the same form.

# Single letters and signs
q: [que, qué]
k: [que, qué]
d: de
x: por
t: te
m: me
s: [se, es]
l: [el, le, la]
n: [en, no]
c: [se, sé, con]
b: [b, bien]
i: y

# Que, porque and their kin
ke: [que, qué]
qe: [que, qué]
qu: [que, qué]
xq: [porque, por qué]
xk: [porque, por qué]
pq: [porque, por qué]
pk: [porque, por qué]
xqe: [porque, por qué]
xke: [porque, por qué]
xque: [porque, por qué]
pqe: [porque, por qué]
pke: [porque, por qué]
porq: [porque, por qué]
pork: [porque, por qué]
porqe: [porque, por qué]
porke: [porque, por qué]
prq: [porque, por qué]
poq: [porque, por qué]
xqé: por qué
xké: por qué
esq: es que
esk: es que
eske: es que
esqe: es que
esque: es que
ejque: es que
asiq: así que
asik: así que
asike: así que
asique: así que
paq: [para que, para qué]
pak: [para que, para qué]
paque: [para que, para qué]
aunq: aunque
aunk: aunque
anq: aunque
anque: aunque
qtal: qué tal
ktal: qué tal
qtl: qué tal
ktl: qué tal
qn: [quien, quién]
kn: [quien, quién, con]
kien: [quien, quién]
qien: [quien, quién]
qndo: [cuando, cuándo]
cndo: [cuando, cuándo]
cdo: [cuando, cuándo]
cnd: [cuando, cuándo]
kndo: [cuando, cuándo]
qdo: [cuando, quedo]
cuand: [cuando, cuándo]
cnto: [cuánto, cuanto]
qnto: [cuánto, cuanto]
cto: [cuánto, cuanto]
dnd: [donde, dónde]
dnde: [donde, dónde]
dond: [donde, dónde]
dde: [donde, dónde, desde]
onde: [donde, dónde]
cm: [como, cómo]
cmo: [como, cómo]
km: [km, como]
kmo: [como, cómo]
cualq: cualquier
qlq: cualquier

# Small words
tb: también
tmb: también
tbn: también
tmbn: también
tamb: también
tambn: también
tmbien: también
tamien: también
tp: tampoco
tmp: tampoco
tpc: tampoco
tpco: tampoco
tmpc: tampoco
tmpco: tampoco
tampoko: tampoco
xa: para
pa: para
pra: para
pr: [por, pero, para]
pal: para el
pala: [pala, para la]
palante: para adelante
patras: para atrás
parriba: para arriba
pabajo: para abajo
paca: [paca, para acá]
palla: para allá
xo: pero
pro: [pro, pero]
xro: pero
cn: con
kon: con
sn: [sin, son]
dl: del
dsd: desde
dsde: desde
sta: [está, esta]
sto: esto
ste: este
stas: [estás, estas]
stan: están
hsta: hasta
hst: hasta
sbr: sobre
ntr: entre
cntra: contra
ls: [los, las, les]
ns: [nos, no sé]
nse: no sé
nose: [no sé, no se]
nolose: no lo sé
ms: [más, mis]
mx: mucho
mxo: mucho
mxa: mucha
mxos: muchos
mxas: muchas
muxo: mucho
muxa: mucha
muxos: muchos
muxas: muchas
mcho: mucho
mu: muy
mui: muy
my: [my, muy]
mnos: menos
bn: bien
bno: bueno
bna: buena
bnas: buenas
bnos: buenos
weno: bueno
wena: buena
wenas: buenas
wenos: buenos
wen: buen
güeno: bueno
mjr: mejor
mjor: mejor
ps: pues
pos: pues
pus: [pus, pues]
pue: [pues, puede]
pss: pues
po: [pues, por]
ntcs: entonces
entncs: entonces
tons: entonces
tonces: entonces
entons: entonces
dsp: después
dps: después
dspues: después
dsps: después
desp: después
aki: aquí
aqi: aquí
aka: [acá, aka]
ai: [ahí, hay, ay]
hai: [hay, ahí]
ahy: [ahí, hay]
alli: allí
aora: ahora
ahr: ahora
aorita: ahorita
oi: hoy
oy: hoy
hoi: hoy
mñn: mañana
mñna: mañana
mñana: mañana
mña: mañana
mna: mañana
smpr: siempre
smp: siempre
simpre: siempre
smpre: siempre
nnca: nunca
tdv: todavía
tdvia: todavía
toavia: todavía
lgo: luego
lueo: luego
sq: es que
osea: o sea
aver: [a ver, haber]
haver: [haber, a ver]
aber: [a ver, haber]
alomejor: a lo mejor
alomojo: a lo mejor
aveces: a veces
sobretodo: [sobretodo, sobre todo]
enserio: en serio
enplan: en plan
enfin: en fin
denada: de nada
dnada: de nada
derrepente: de repente
porfin: por fin
talvez: tal vez
xfin: por fin
xeso: por eso
xej: por ejemplo
xcierto: por cierto
sip: sí
sep: sí
sipi: sí
zi: [sí, si]
nop: "no"
nope: "no"
nel: [nel, "no"]
dacuerdo: de acuerdo
vdd: verdad
vrdd: verdad
verda: verdad
verdá: verdad
vrd: verdad
obv: obvio
clr: claro
klaro: claro

# Todo, nada and swallowed endings
td: todo
tdo: todo
tda: toda
tds: [todos, todas]
tdos: todos
tdas: todas
to: [todo, todos]
tó: todo
too: todo
toa: toda
toas: todas
toos: todos
tos: [tos, todos]
tol: todo el
toel: todo el
toito: todito
na: nada
ná: nada
naa: nada
nd: nada
nda: nada
nadien: nadie
naide: nadie
alg: algo
algn: [alguien, algún]
lao: lado
cuidao: cuidado
demasiao: demasiado
pesao: pesado
pesá: pesada
cansá: cansada
mita: mitad
usté: usted
uste: usted
ud: [ud, usted]
uds: [uds, ustedes]
ma: [más, mamá]
má: [más, mamá]
er: el
pol: por el
nosotrs: nosotros
nstrs: nosotros
ntro: nuestro
ntra: nuestra
vstrs: vosotros
cnmg: conmigo
cnmigo: conmigo
cmg: conmigo
cntg: contigo
cntigo: contigo
ctg: contigo
io: yo
llo: yo
ia: ya
lla: ya

# Verbs
toy: estoy
toi: estoy
stoy: estoy
stoi: estoy
estoi: estoy
ta: está
tá: está
tas: estás
tamos: estamos
tan: [tan, están]
taba: [taba, estaba]
stamos: estamos
staba: estaba
soi: soy
voi: voy
doi: doy
vamo: vamos
amos: [amos, vamos]
vms: vamos
ers: eres
tng: tengo
tngo: tengo
tgo: tengo
tns: tienes
tiens: tienes
tnes: tienes
tne: tiene
tien: tiene
tie: tiene
ties: tienes
tnia: tenía
tner: tener
kiero: quiero
qiero: quiero
kero: quiero
qro: quiero
kro: quiero
kiers: quieres
kieres: quieres
qres: quieres
kies: quieres
pdo: puedo
pueo: puedo
pued: puede
pds: puedes
puee: puede
acer: hacer
aser: hacer
hcr: hacer
ace: hace
aces: haces
ago: hago
acs: haces
an: han
abia: había
abía: había
haiga: haya
sbs: sabes
sabs: sabes
dcir: decir
dgo: digo
dja: deja
dje: [deje, dejé, dije]
kdar: quedar
qdar: quedar
kdamos: quedamos
qdamos: quedamos
qda: queda
kda: queda
gsta: gusta
ncsito: necesito
pera: [pera, espera]
perate: espérate
llmm: llámame
ablar: hablar
vnir: venir
vngo: vengo
psa: pasa
qpasa: qué pasa

# Greetings and courtesy
ola: [hola, ola]
hla: hola
wola: hola
holi: [holi, hola]
holis: [holis, hola]
a2: adiós
adio: adiós
dw: adiós
salu2: saludos
sl2: saludos
slds: saludos
sds: saludos
xfa: por favor
xfi: por favor
xfis: por favor
xf: por favor
xfv: por favor
xfavor: por favor
pf: [pf, por favor]
pfv: por favor
pfa: por favor
porfa: por favor
porfi: por favor
porfis: por favor
porfavor: por favor
plis: por favor
pls: por favor
plz: por favor
grax: gracias
grx: gracias
grcs: gracias
gcs: gracias
grs: [grs, gracias]
gracs: gracias
grasias: gracias
asias: gracias
bs: besos
bss: besos
bsos: besos
bso: beso
bsts: besitos
bsitos: besitos
bsito: besito
bsazo: besazo
bx: besos
abz: abrazo
abrz: abrazo
tq: te quiero
tk: te quiero
tqm: te quiero mucho
tkm: te quiero mucho
tqmm: te quiero mucho
teq: te quiero
tam: te amo mucho
ntp: no te preocupes
npn: no pasa nada
npi: ni idea
dtb: dios te bendiga
felicidads: felicidades
flcdds: felicidades
prdn: perdón
perdn: perdón

# Nouns and adjectives
finde: fin de semana
findes: fines de semana
fds: fin de semana
msj: mensaje
msjs: mensajes
msg: mensaje
mnsj: mensaje
tlf: teléfono
tlfn: teléfono
tfno: teléfono
tlfno: teléfono
mvl: móvil
cel: celular
nro: número
ksa: casa
kasa: casa
ksi: casi
csa: [casa, cosa]
csas: cosas
gnt: gente
gnte: gente
amg: [amigo, amiga]
amgo: amigo
amgs: amigos
hno: hermano
hna: hermana
hnos: hermanos
xico: chico
xica: chica
xicos: chicos
xicas: chicas
nxe: noche
noxe: noche
noxes: noches
nch: noche
nchs: noches
trd: tarde
trde: tarde
smn: semana
smna: semana
ds: [días, dos]
mmto: momento
mmt: momento
mnto: momento
tmpo: tiempo
tpo: [tiempo, tipo]
vz: vez
vcs: veces
trbj: trabajo
trabj: trabajo
exam: examen
prob: problema
cumpl: cumpleaños
vacas: [vacas, vacaciones]
dcha: derecha
izq: izquierda
izda: izquierda
sgte: siguiente
sig: siguiente
prox: próximo
ppal: principal
ppio: principio
gral: general
gob: gobierno
wapo: guapo
wapa: guapa
wapos: guapos
wapas: guapas
wapi: guapa
wapisima: guapísima
wapisimo: guapísimo
way: [guay, way]
wai: guay
guai: guay
wevo: huevo
wevos: huevos
iwal: igual
igwal: igual
awa: agua
peke: peque
pekeño: pequeño
poko: poco
pco: poco
pokito: poquito
mrd: mierda
mrda: mierda
jdr: joder
joer: joder
joe: [joe, joder]
hdp: hijo de puta
ostia: hostia
ostias: hostias
cñ: coño
