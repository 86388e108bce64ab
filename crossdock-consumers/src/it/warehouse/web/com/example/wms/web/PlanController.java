package com.example.wms.web;

import io.crossdock.CrossdockException;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import io.crossdock.io.SavedPlan;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PlanController {
  record News(Instance day, SavedPlan previous, int now) {}

  record Revised(Plan plan, PlanDiff diff) {}

  @PostMapping("/plan")
  Plan plan(@RequestBody Instance day) {
    return Planner.plan(day, Strategy.AUTO);
  }

  @PostMapping("/replan")
  Revised replan(@RequestBody News news) {
    Replanning previous = news.previous().replanning(news.day(), news.now());
    PlanOptions options = PlanOptions.builder().replanning(previous).build();
    Plan plan = Planner.plan(news.day(), Strategy.AUTO, options);
    return new Revised(plan, PlanDiff.between(previous, plan));
  }

  @ExceptionHandler
  ResponseEntity<CrossdockException> fail(CrossdockException e) {
    int status =
        e instanceof InvalidInputException ? 400 : e instanceof InfeasibleException ? 422 : 503;
    return ResponseEntity.status(status).body(e);
  }
}
