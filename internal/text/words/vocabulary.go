//nolint:misspell // most of it is not English
package words

// vocabulary lists the phrases of each meaning. Case, accents, spaces, articles
// and a plural s make no difference.
var vocabulary = map[Meaning]string{
	Job: `job, order, work order, production order, sales order, product, part, item, article, sku, task,
		piece, batch, lot, wo, po, jobid, jobno, jobnr, jobname, jobnumber, orderid, orderno, ordernumber,
		partno, partnumber, taskid, productid, auftrag, aufträge, auftragsnummer, auftragsnr,
		fertigungsauftrag, produkt, produkte, artikel, artikelnummer, artikelnr, teil, teile, werkstück,
		aufgabe, tâche, travail, travaux, commande, ordre, ordre de fabrication, produit, OF, trabajo, tarea,
		pedido, orden, órdenes, producto, pieza, artículo, lote, tarefa, trabalho, ordem, ordens, produto,
		peça, encomenda, lavoro, lavori, ordine, ordini, commessa, commesse, prodotto, prodotti, articolo,
		pezzo, lotto, orden de producción, orden de fabricación, orden de trabajo, ordem de produção,
		ordem de fabrico, ordem de serviço, ordine di produzione, ordine di lavoro, zlecenie produkcyjne,
		zadanie, zadania, zlecenie, zlecenia, zamówienie, wyrób, detal, sản phẩm, đơn hàng, công việc, заказ,
		работа, деталь, изделие, 工件, 订单, 作业, 产品, shop order, mo, kundenauftrag, bestellung,
		sachnummer, materialnummer, parte, référence article, indeks, model, modell, modèle, modelo, modello,
		zamówienia, wyrobu, detalu, produktu, works order, kommission, ticket, 工单, 工单号, 製品,
		zakázka, заказа, iş emri, manufacturing order`,
	Label: `id, no, nr, num, n°, number, name, code, ref, reference, index, idx, pos, position, seq,
		sequence, rank, row, unnamed 0, nummer, lfd nr, bezeichnung, reihenfolge, numéro, nom, désignation,
		libellé, nombre, código, referencia, nome, codice, cod, numer, nazwa, kod, lp, stt, nb, nbr, nro,
		núm, 序号`,
	Machine: `machine, machineid, machinename, station, workstation, work centre, work center, resource,
		equipment, department, work group, mach, maschine, maschinen, arbeitsplatz, anlage, stationen,
		ressource, poste, poste de travail, atelier, máquina, estación, estaciones, puesto, recurso,
		centro de trabajo, estação, posto, macchina, macchine, stazione, risorsa, reparto, maszyna, maszyny,
		stanowisko, gniazdo, станок, машина, 机器, 设备, mc, workcenter, wc, centre de charge,
		centro de trabalho, centro di lavoro, equipo, equipamento, postazione, postazioni, stazioni, estações,
		stanowiska, arbeitsplätze, anlagen, masch, arbplatz, arbpl, maq, maszyn, poste de charge,
		machine tool, reparti, pracoviště`,
	Step: `stage, stageid, operation, operationid, op, step, process, phase, arbeitsgang, vorgang, schritt,
		stufe, prozess, étape, etapa, operación, operaciones, proceso, paso, fase, operação, processo,
		estágio, operazione, operacja, etap, công đoạn, операция, 工序, afo, avo, vrg, vorgangsnummer,
		arbeitsfolge, sequence order, operation sequence, op seq, routing step, secuencia, sequência,
		sequenza, kolejność, oper, opn, operacji, vorg, operace, 工程`,
	Trade: `saw, sawing, cut, cutting, drill, drilling, mill, milling, lathe, turning, grind, grinding,
		weld, welding, press, pressing, bend, bending, paint, painting, coating, polish, polishing, sand,
		sanding, assembly, assemble, pack, packing, packaging, inspect, inspection, test, testing, wash,
		washing, dry, drying, oven, laser, cnc, finish, finishing, print, printing, sewing, mixing, filling,
		baking, deburr, qc, shipping, säge, sägen, zuschnitt, bohren, fräsen, fräse, drehen, schleifen,
		schweißen, presse, biegen, lackieren, montage, verpacken, verpackung, prüfen, prüfung, scie, sciage,
		découpe, perçage, fraisage, tournage, soudage, soudure, pliage, peinture, assemblage, emballage,
		contrôle, moulage, sierra, corte, taladro, fresado, torno, soldadura, prensa, pintura, ensamble,
		montaje, embalaje, empaque, furação, solda, montagem, embalagem, costura, taglio, foratura, fresatura,
		tornitura, saldatura, verniciatura, montaggio, assemblaggio, imballaggio, collaudo, piła, cięcie,
		wiercenie, frezowanie, toczenie, spawanie, szlifowanie, malowanie, montaż, pakowanie, shear, punch,
		punching, plating, blasting, curing, kiln, furnace, heat treatment, labelling, labeling, ofen,
		stanzen, kanten, entgraten, härten, waschen, trocknen, four, cuisson, lavage, séchage, horno, lavado,
		secado, doblez, plegado, forno, lavagem, secagem, dobra, usinagem, piegatura, lavaggio, piec, gięcie,
		mycie, lakierowanie, end of line, fin de ligne`,
	Time: `time, processing time, process time, proc time, run time, operation time, cycle time, duration,
		pt, ptime, p ij, minutes, hours, seconds, zeit, zeiten, dauer, bearbeitungszeit, bearbeitungszeiten,
		prozesszeit, minuten, stunden, temps, durée, temps de traitement, temps opératoire, tiempo, duración,
		tiempo de proceso, tiempo de procesamiento, minutos, horas, tempo, tempi, duração,
		tempo de processamento, durata, tempo di lavorazione, czas, czasy, czas trwania, czas obróbki,
		czas przetwarzania, czas wykonania, thời gian, время, 时间, 加工时间, 标准加工时间, taktzeit,
		takt time, zykluszeit, stückzeit, vorgabezeit, maschinenzeit, laufzeit, standard time, std time,
		unit time, run, te, temps de cycle, temps unitaire, tiempo de ciclo, tiempo estándar, tempo de ciclo,
		tempo padrão, tempo ciclo, czas cyklu, czas jednostkowy, tj, тшт, čas, tps, tps unitaire, prod hours,
		t ciclo, t cycle`,
	Quantity: `quantity, quantities, qty, pcs, pieces, units, count, amount, batch size, lot size,
		order size, job size, demand, number of pieces, number of units, menge, anzahl, stück, stückzahl, stk,
		losgröße, auftragsmenge, bestellmenge, quantité, qté, nombre de pièces, taille du lot, cantidad, cant,
		unidades, piezas, tamaño de lote, quantidade, qtd, qtde, peças, quantità, qtà, pezzi, ilość, liczba,
		liczba sztuk, sztuk, sztuki, szt, số lượng, количество, 数量, aantal, chargengröße, tamanho do lote,
		dimensione lotto, wielkość partii, demanda, bedarf, anz, copies, auflage, tirage, tirada, tiratura,
		nakład, кол-во, шт, počet kusů, run length, print run, adet, miktar, antal`,
	Release: `release, released, release date, release time, ready, ready date, ready time, available,
		available from, availability, arrival, arrival date, earliest start, earliest, not before, rj, r j,
		freigabe, freigabedatum, freigabetermin, freigabezeit, frühester start, frühester beginn, starttermin,
		verfügbar, verfügbar ab, bereit ab, bereitstellung, ankunft, ankunftszeit, disponibilité,
		date de disponibilité, disponible, date de lancement, lancement, date de libération, libération,
		début au plus tôt, date d'arrivée, arrivée, date de début au plus tôt, liberación,
		fecha de liberación, lanzamiento, fecha de lanzamiento, disponibilidad, fecha de disponibilidad,
		llegada, fecha de llegada, liberação, data de liberação, lançamento, data de lançamento,
		disponibilidade, data de disponibilidade, chegada, data de chegada, rilascio, data di rilascio,
		disponibilità, data di disponibilità, arrivo, data di arrivo, dostępność, dostępności, zwolnienia,
		uwolnienia, przybycie, przybycia, gotowości, data dostępności, termin dostępności, gotowość,
		termin gotowości, czas gotowości, data gotowości, zwolnienie, data zwolnienia, uwolnienie,
		data uwolnienia, najwcześniejszy start, dostępne od`,
	Due: `due, due date, due time, date due, deadline, delivery, delivery date, ship date, ship by,
		promised, promise date, promised date, required by, required date, need by, needed by, target date,
		dd, dj, d j, fällig, fällig am, fälligkeit, fälligkeitsdatum, fälligkeitstermin, termin, liefertermin,
		lieferdatum, endtermin, frist, lieferfrist, fertigstellungstermin, solltermin, wunschtermin, échéance,
		date d'échéance, délai, date limite, livraison, date de livraison, délai de livraison,
		date de fin souhaitée, entrega, fecha de entrega, fecha límite, vencimiento, fecha de vencimiento,
		plazo, plazo de entrega, fecha compromiso, data de entrega, prazo, prazo de entrega, vencimento,
		data de vencimento, data limite, data devida, scadenza, data di scadenza, consegna, data di consegna,
		termine, termine di consegna, dostawa, dostawy, termin oddania, termin realizacji, termin dostawy,
		termin wykonania, termin zakończenia, data dostawy, data realizacji, hạn giao, срок, 交期, 交货期,
		leverdatum, eckende, eckendtermin, 納期, teslim tarihi, leveransdatum`,
	Weight: `weight, weighting, importance, penalty, tardiness weight, wj, w j, gewicht, gewichtung,
		gewichtungsfaktor, weight factor, wichtigkeit, poids, pondération, pénalité, peso, ponderación,
		importancia, ponderação, importanza, waga, ważność`,
	Priority: `priority, prio, priorität, priorité, prioridad, prioridade, priorità, priorytet, приоритет`,
	Family: `family, families, product family, group, product group, type, category, class, colour, color,
		material, setup family, setup group, familie, produktfamilie, gruppe, produktgruppe, rüstfamilie,
		rüstgruppe, typ, kategorie, farbe, famille, groupe, catégorie, couleur, familia, grupo, tipo,
		categoría, cor, famiglia, gruppo, colore, rodzina, rodzina produktów, grupa, kategoria, kolor, teinte,
		shade, farbton, tinta`,
	Note: `note, comment, remark, description, info, memo, notiz, notizen, bemerkung, bemerkungen,
		anmerkung, kommentar, hinweis, beschreibung, remarque, commentaire, observation, nota, comentario,
		observación, observaciones, descripción, observação, observações, obs, descrição, commento, commenti,
		descrizione, uwagi, uwaga, notatka, komentarz, opis, ghi chú, примечание, 备注`,
	Total: `total, sum, subtotal, grand total, tot, totaltime, summe, gesamt, gesamtzeit, gesamtsumme,
		gesamtdauer, zwischensumme, insgesamt, somme, totaux, sous-total, suma, totales, soma, totais, totale,
		totali, somma, razem, łącznie, ogółem, tổng, tổng cộng, итого, всего, сумма, 合计, 总计, 合計,
		totaal, toplam, celkem, summa`,
	Statistic: `average, avg, mean, median, min, max, minimum, maximum, std dev, makespan, cmax, workload,
		utilisation, utilization, lower bound, upper bound, mittelwert, durchschnitt, auslastung, moyenne,
		promedio, media, średnia, bottleneck, engpass, goulot, cuello de botella, gargalo, collo di bottiglia`,
	Aside: `cost, price, unit price, value, revenue, profit, margin, customer, client, status, yield, week,
		year, date, length, width, height, thickness, diameter, size, volume, start, end, start time,
		end time, finish time, start date, end date, completion, completion time, flow time, lead time,
		lateness, tardiness, slack, idle, pallets, boxes, crates, stock, in stock, paletten, bestand,
		palettes, palés, paletes, bancali, palety, kosten, preis, kunde, kundennummer, datum, woche, kw,
		länge, breite, beginn, ende, coût, prix, semaine, longueur, début, fin, coste, costo, precio, cliente,
		fecha, semana, estado, inicio, custo, preço, data, fim, prezzo, settimana, inizio, koszt, cena,
		klient, tydzień, początek, koniec, depth, area, mass, temperature, temp, speed, feed, feed rate,
		operators, workers, crew, staff, headcount, scrap, efficiency, oee, buffer, drawing, revision, shift,
		höhe, dicke, durchmesser, fläche, temperatur, geschwindigkeit, vorschub, mitarbeiter, werker,
		bediener, personal, ausschuss, zeichnung, schicht, largeur, hauteur, épaisseur, diamètre, vitesse,
		opérateurs, effectif, rebut, longitud, largo, ancho, altura, espesor, diámetro, temperatura,
		velocidad, operarios, operadores, merma, plano, comprimento, largura, espessura, velocidade, refugo,
		lunghezza, larghezza, altezza, spessore, velocità, operatori, addetti, scarto, disegno, długość,
		szerokość, wysokość, grubość, średnica, prędkość, operatorzy, pracownicy, obsada, rysunek,
		gauge, layers, cavities, pressure, voltage, density, grade`,
	Setup: `setup, set up, setuptime, changeover, rüstzeit, rüsten, réglage, changement, preparación,
		cambio, preparação, attrezzaggio, przezbrojenie, czas przezbrojenia, set up time, make ready, rüst,
		rüstzeiten, umrüsten, tr, temps de réglage, temps de préparation, préparation, tiempo de preparación,
		ajuste, tempo de preparação, piazzamento, przezbrojenia, czas przygotowania, tpz, 换模时间, 换型时间,
		准备时间, s/u, einrichten, einrichtzeit, mise en train, puesta a punto, alistamiento, preparazione, тпз,
		наладка, est set, omsteltijd, seřízení, tool change, die change, mould change, mold change,
		calage, mise en route, t prep, tps prep, avviamento, messa a punto, acerto`,
	Line:     `line, production line, linie, ligne, línea, linha, linia, 流水线, 产线, 生产线`,
	Capacity: `capacity, kapazität, capacité, capacidad, capacidade, capacità`,
	From:     `from, previous, predecessor, von, vorgänger, de, depuis, desde, da, od`,
	To:       `to, next, successor, nach, zu, nachfolger, vers, hasta, hacia, para, do`,
	Count: `number of machines, no of machines, machine count, parallel machines, machines per stage,
		anzahl maschinen, nombre de machines, número de máquinas, liczba maszyn, number of stations, parallel,
		maschinenanzahl, maschinenzahl, nombre de postes, nb machines, número de estaciones,
		numero di macchine, liczba stanowisk, no off, number off, n macchine, n máquinas, n machines,
		nbre de postes, nbre de machines, machines available, available machines, verfügbare maschinen,
		maschinen verfügbar, machines disponibles, máquinas disponibles, máquinas disponíveis, macchine disponibili,
		dostępne maszyny, 设备数量, 設備台数, makine sayısı, aantal machines, počet strojů`,
	Wait: `wait, waiting, queue, queue time, lag, time lag, move time, transport time, transit time,
		wartezeit, warten, liegezeit, übergangszeit, transportzeit, attente, espera, cola, fila, attesa, coda,
		oczekiwanie, czas oczekiwania, delay, hold time, holding time, dwell time`,
	Transfer: `transfer batch, transfer lot, transfer size, transfer quantity, transfer qty,
		transfer batch size, send ahead, send ahead quantity, weitergabemenge, transportlos, transportmenge,
		lot de transfert, lote de transferencia, lotto di trasferimento, partia transportowa`,
	Base: `base quantity, base qty, basis quantity, reference quantity, per quantity, per qty, basismenge,
		bezugsmenge, quantité de base, cantidad base, quantidade base, quantità base, ilość bazowa,
		ilość podstawowa, qté de base, qtd base, qtà base, cant base, mengenbasis`,
}

// Words that narrow a meaning.
var (
	fillers = setOf("of the de del du des da do di della la le der")
	// telling words give their meaning to any header that they begin or end.
	telling = setOf(`due deadline termin falligkeit echeance vencimiento vencimento plazo prazo scadenza freigabe
		qty quantity quantite qte cantidad quantidade qtd quantita menge ilosc demand priority
		family familie famille familia famiglia rodzina id`)
	// endings do so for the last word, or the last part of a German one.
	endings = map[string]Meaning{
		"termin": Due, "menge": Quantity, "stuckzahl": Quantity, "nummer": Label, "number": Label,
		"gewicht": Aside, "kosten": Aside, "preis": Aside, "temperatur": Aside,
		"dicke": Aside, "starke": Aside, "breite": Aside, "durchmesser": Aside, "wechsel": Setup,
	}
	prices = setOf("cost costs price kosten preis cout prix coste costes costo precio custo preco prezzo koszt cena")
	// alsoTrades are fields that could name a machine.
	alsoTrades = setOf("delivery livraison entrega consegna dostawa colour color material farbe couleur cor colore kolor")
	// alsoWaits are steps that often hold no machine.
	alsoWaits = setOf(`cooling cool cooldown resting abkuhlen abkuhlung abkuhlzeit kuhlen ruhezeit refroidissement repos
		enfriamiento enfriado reposo resfriamento arrefecimento raffreddamento riposo chlodzenie studzenie
		chlodzenia studzenia stygniecie stygniecia drying trocknen trockenzeit sechage secado secagem asciugatura
		suszenie suszenia abluftzeit abluften aushartezeit`)
	// alsoBases head the pieces that a time is for, if those are round numbers.
	alsoBases = setOf("base basis per pro je par por")
	// actuals mark the time that was booked, beside the one that is planned.
	actuals = setOf(`actual actuals booked real ist istzeit reel reelle realise realizado consuntivo effettivo
		rzeczywisty rzecz`)
	// places are what a header may count in place of machines.
	places = setOf(`booths benches bays cells looms platze kabinen cabines etablis cabinas bancos bancadas telai banchi
		cabine kabiny`)
	customers = setOf("customer client kunde cliente klient klant")
	articles  = setOf(`article product part item sku model material artikel artikelnummer artikelnr produkt teil
		teilenummer sachnummer materialnummer modell produit reference modele articulo producto parte pieza modelo
		referencia artigo produto peca articolo prodotto modello wyrob wyrobu detal detalu indeks`)
	// The stems of the words for a date tell which it is, once the cells are known to be dates.
	dueStems = setOf(`due req need deliver ship dispatch despatch promis liefer versand fallig livr besoin expedi
		entreg envio embarq consegn spediz dostaw wysyl odbior realizac lever giao`)
	releaseStems = setOf("releas ready avail arriv earliest freigab verfug dispon libera rilasc dostepn")
	counts       = setOf("count anzahl liczba aantal")
	numberOf     = setOf("number no n nb nbre nombre num numero anzahl anz liczba aantal pocet")
	batchSizes   = setOf("batchsize lotsize losgrosse chargengrosse taillelot tamanolote tamanholote dimensionelotto")
	// Before a number, these stand for a job or a machine.
	jobPrefixes     = setOf("j o po wo so of fa ord z")
	machinePrefixes = setOf("m mc ma s st ws wc op")
)
