export default {
rw:{
gregorian:{"months.abbreviated":["Mut.","Gas.","Wer.","Mat.","Gic.","Kam.","Nya.","Kan.","Nze.","Ukw.","Ugu.","Uku."],"months.alone.abbreviated":["Mut.","Gas.","Wer.","Mat.","Gic.","Kam.","Nya.","Kan.","Nze.","Ukw.","Ugu.","Uku."],"days.abbreviated":["Cyu.","Mbe.","Kab.","Gtu.","Kan.","Gnu.","Gnd."],"days.short":["Cyu.","Mbe.","Kab.","Gtu.","Kan.","Gnu.","Gnd."],"days.alone.abbreviated":["Cyu.","Mbe.","Kab.","Gtu.","Kan.","Gnu.","Gnd."],"days.alone.short":["Cyu.","Mbe.","Kab.","Gtu.","Kan.","Gnu.","Gnd."]}}}
