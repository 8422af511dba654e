//nolint:misspell // most of it is not English
package words

import (
	"strings"

	"flowshop/engine"
)

// wordSet holds single words as [Split] gives them: in lower case, without accents.
type wordSet map[string]bool

func setOf(list string) wordSet {
	set := wordSet{}
	for word := range strings.FieldsSeq(list) {
		set[word] = true
	}
	return set
}

func unitsOf(lists map[engine.Unit]string) map[string]engine.Unit {
	index := map[string]engine.Unit{}
	for unit, list := range lists {
		for word := range strings.FieldsSeq(list) {
			index[word] = unit
		}
	}
	return index
}

// The words of the grammar of a [Measure].
var (
	units = unitsOf(map[engine.Unit]string{
		engine.Seconds: `s sec secs second seconds sek sekunde sekunden seconde secondes seg segundo segundos secondi
			secondo sekundy sekund sekunda sekunde sekundach sekunder seconden sn giay 秒 сек`,
		engine.Minutes: `m min mins mn minute minutes minuten minuto minutos minuti minuty minut minuta minutach phut
			minuter minutter dk dakika perc menit 分钟 分 мин`,
		engine.Hours: `h hr hrs hour hours std stunde stunden heure heures hora horas ora ore godz godzina godziny
			godzine godzin godzinach uur uren tim timmar hod saat gio 小时 ч час`,
		engine.Days: "d day days tag tage tagen jour jours dia dias giorno giorni dzien dni dniach",
	})
	rateWords = unitsOf(map[engine.Unit]string{
		engine.Hours:   "pph uph sph iph",
		engine.Minutes: "ppm upm spm bpm",
	})
	spelledNumbers = map[string]int{
		"dozen": 12, "dutzend": 12, "douzaine": 12, "docena": 12, "duzia": 12, "dozzina": 12, "tuzin": 12,
		"hundred": 100, "hundert": 100, "cent": 100, "cien": 100, "cem": 100, "cento": 100, "sto": 100,
		"thousand": 1000, "tausend": 1000, "mille": 1000, "mil": 1000, "millar": 1000, "milheiro": 1000, "tys": 1000,
		"tsd": 1000,
	}
	perWords = setOf("/ per pro je par por na al all pour cada for fur za ogni")
	// perAfterWord say the same between two units, "pieces an hour", and may be a name anywhere else.
	perAfterWord = setOf("a an x")
	ofWords      = setOf("of de di da von zu a po")
	// outputs name a rate.
	outputs = setOf(`rate output throughput speed leistung durchsatz ausbringung cadence rendement cadencia rendimiento
		velocidad velocidade produtividade cadenza resa velocita wydajnosc`)
	onePiece = setOf(`piece part unit item each stuck teil einheit unite pieza unidad peca unidade pezzo unita sztuka
		sztuke sheet kus 片 件 個`)
	manyPieces = setOf(`pcs pc pces pce pieces parts units items ea u un und unid ud uds stk st stck stucke teile
		unites piezas pzas pza pzs pz unidades pecas pezzi szt sztuk sztuki stuks sheets bogen bottles flaschen шт ks
		adet db`)
	batchWords = setOf(`batch lot load charge los ladung fournee lote carga hornada fornada batelada lotto carico
		infornata partia partie wsad`)
	orderWords = setOf(`order job total run auftrag gesamt commande of ordre pedido orden ordem ordine commessa totale
		zlecenie razem fixed flat fix pauschal fixe forfait fijo fixo fisso staly`)
	shifts     = setOf("shift schicht equipe turno zmiana zmiane")
	periods    = setOf("week month year woche monat semaine mois semana mes settimana")
	goodsUnits = setOf(`m mm cm km lfm mb ml m2 m3 ft yd kg g t to ton tons lb lbs l litres liter litros litri
		metres meters meter metros metri metry`)
	otherUnits = setOf(`oc of k percent bar psi mpa kw kwh w v rpm hz nm um μm sqm sqft inch inches mm2 cm2 cm3 hrc
		hv gsm cl`)
	money = setOf("eur euro euros usd gbp chf pln zl brl mxn")

	prepositions = setOf("in en em w")
	unitWords    = setOf("unit units uom einheit zeiteinheit unite unidad unidade unita jednostka eenheid 单位 単位")
	// alsoNames are words for a unit that mostly mean something else at the end of a name.
	alsoNames = setOf(`day tag jour dia giorno dzien second seconde segundo secondo ora ore hora heure
		bar of to ton um meter`)
)

// goodsSizes holds the metric lengths in metres, and the masses in kilograms.
var goodsSizes = []map[string]float64{
	{"mm": 0.001, "cm": 0.01, "m": 1, "lfm": 1, "mb": 1, "metres": 1, "meters": 1, "metros": 1, "km": 1000},
	{"g": 0.001, "kg": 1, "t": 1000, "to": 1000},
}

var months = [12]string{
	"jan ene gen sty", "feb fev lut", "mar mrz maer", "apr avr abr kwi", "may mai mag maj", "jun juin giu cze",
	"jul juil lug lip", "aug aou ago sie", "sep set wrz", "oct okt out ott paz", "nov lis", "dec dez dic gru",
}
